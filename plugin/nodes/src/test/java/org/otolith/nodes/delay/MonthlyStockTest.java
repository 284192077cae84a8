package org.otolith.nodes.delay;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

/** The monthly model at full size with the default sampler, which takes about a minute a stock. */
@EnabledIfSystemProperty(
    named = "otolith.monthlyStocks",
    matches = "\\d+",
    disabledReason = "Slow. Set otolith.monthlyStocks to the number of stocks to simulate.")
class MonthlyStockTest {
  private static final List<String> COLUMNS = List.of("ssb", "biomass", "recruits", "f");

  @Test
  void convergesAndHoldsTheTruthAboutAsOftenAsItShould() {
    int stocks = Integer.getInteger("otolith.monthlyStocks");
    double held = 0;
    for (int seed = 1; seed <= stocks; seed++) {
      JackMackerel stock = JackMackerel.of(seed);
      Stock fit = NodeRuns.run("delay-difference", stock.stock(), "step", "month");
      Table summary = fit.table("summary");
      StringBuilder line = new StringBuilder("Stock " + seed + ":");
      for (String name : List.of("max_rhat", "min_ess", "divergences", "thin")) {
        line.append(String.format(Locale.ROOT, " %s %.4g", name, NodeRuns.value(summary, name)));
      }
      for (String column : COLUMNS) {
        double share = Coverage.of(fit.table("series"), stock.truth(), column);
        line.append(String.format(Locale.ROOT, " %s %.2f", column, share));
        held += share / COLUMNS.size() / stocks;
      }
      System.out.println(line);
      assertTrue(fit.converged(), fit.warnings().toString());
    }
    // The years of one stock err together, so a few stocks can say no more than this.
    assertTrue(held > 0.85, "The intervals held the truth in a share of " + held);
  }
}
