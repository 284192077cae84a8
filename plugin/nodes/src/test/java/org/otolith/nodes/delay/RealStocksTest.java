package org.otolith.nodes.delay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

class RealStocksTest {
  private static Stock fit(String folder, String settings) {
    return NodeRuns.run("delay-difference", NodeRuns.shared(folder), settings.split(" "));
  }

  @Test
  void tsushimaChubMackerelAgreesWithStan() {
    Stock fit =
        fit(
            "tsushima-chub-mackerel",
            "omega 115 rho 1 w0 245 m 0.4 f-bounds 0.1:2 sigma-r 0.3 sigma-catch 0.05");
    assertTrue(fit.converged());
    String folder = "tsushima-chub-mackerel/expected/delay_difference/";
    Map<String, String> renamed = Map.of("shape", "steepness");
    for (Row stan : NodeRuns.expected(folder + "parameters.csv").rows()) {
      String name = stan.text("name").replace("[", "_I").replace("]", "");
      double ours = NodeRuns.value(fit.table("parameters"), renamed.getOrDefault(name, name));
      // The posterior of θ is nearly as wide as its prior, so its median is the least precise.
      assertEquals(1, ours / stan.number("value"), name.equals("theta") ? 0.15 : 0.06, name);
    }
    Table series = NodeRuns.expected(folder + "series.csv");
    for (String column : List.of("ssb", "biomass", "recruits", "f", "biomass_upper")) {
      int last = series.size() - 1;
      assertEquals(
          1,
          fit.table("series").numbers(column)[last] / series.numbers(column)[last],
          0.06,
          column);
    }
    assertTrue(
        fit.warnings().stream().anyMatch(text -> text.contains("lower bound 0.1 (f-bounds)")));
  }

  @Test
  void pacificCodRunsWithRecruitsOfAgeTwo() {
    Stock fit =
        fit(
            "pacific-cod-5abcd",
            "recruit-age 2 omega 0.936 rho 0.91999 w0 0.62111 m 0.31 method mode");
    assertTrue(fit.converged());
    assertEquals(65, fit.table("series").size());
    assertEquals(2, NodeRuns.value(fit.table("summary"), "recruit_age"));
  }

  @Test
  void tigerPrawnRunsByMonth() {
    Stock fit =
        fit(
            "tiger-prawn-monthly",
            "step month omega 0.00986 rho 0.8503 w0 0.0195 m 1.84 method mode");
    assertTrue(fit.converged());
    assertEquals(264, fit.table("months").size());
    assertEquals(2 * 264, fit.table("fitted").size());
  }
}
