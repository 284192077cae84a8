package org.otolith.nodes.vpa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.otolith.nodes.NodeRuns.expected;
import static org.otolith.nodes.NodeRuns.run;
import static org.otolith.nodes.NodeRuns.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

/** The VPA against frasyr's results for two real stocks. */
class VpaReferenceTest {
  private static final String CHUB = "tsushima-chub-mackerel";
  private static final String JACK = "pacific-jack-mackerel";

  private static Stock fit(String folder, String name) {
    Row options = expected(folder + "/about/vpa_cases.csv").find("case", name).orElseThrow();
    Stock stock = NodeRuns.shared(folder);
    if (name.equals("alpha03") || name.equals("mixed_ls")) {
      stock = stock.with("indices", expected(folder + "/about/indices_" + name + ".csv"));
    }
    String years =
        options.has("mean_f_from")
            ? options.text("mean_f_from") + ":" + options.text("mean_f_to")
            : "";
    Stock fitted =
        run(
            "vpa",
            stock,
            "catch-equation",
            options.text("catch_equation"),
            "plus-group",
            options.text("plus_group"),
            "alpha",
            options.text("alpha"),
            "tuning",
            options.text("tuning"),
            "ridge",
            options.text("ridge_lambda"),
            "mean-f-years",
            years,
            "exponent",
            name.equals("exponent") ? "estimate" : "1");
    assertTrue(fitted.converged(), fitted.warnings()::toString);
    return fitted;
  }

  private static void assertAtAge(Table expected, Table actual) {
    assertEquals(expected.size(), actual.size());
    for (Row row : expected.rows()) {
      Row ours = actual.where("year", row.text("year")).find("age", row.text("age")).orElseThrow();
      assertEquals(1, ours.number("n") / row.number("n"), 1e-4);
      assertEquals(1, ours.number("f") / row.number("f"), 1e-4);
    }
  }

  private static void assertStock(String folder, String name, Stock stock) {
    assertAtAge(
        expected(folder + "/expected/vpa_at_age.csv").where("case", name), stock.table("at_age"));
    Row summary = expected(folder + "/expected/vpa_summary.csv").find("case", name).orElseThrow();
    Row last = stock.table("series").find("year", summary.text("last_year")).orElseThrow();
    for (String quantity : List.of("ssb", "biomass", "recruits")) {
      assertEquals(1, last.number(quantity) / summary.number(quantity), 1e-4, quantity);
    }
    assertEquals(
        summary.number("objective", Double.NaN), value(stock.table("summary"), "objective"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fra2018", "pope", "alpha03", "exponent", "mixed_ls", "ridge"})
  void tuned(String name) {
    Stock stock = fit(CHUB, name);
    assertStock(CHUB, name, stock);
    for (Row row : expected(CHUB + "/expected/vpa_indices.csv").where("case", name).rows()) {
      Row ours = stock.table("index_fits").find("index", row.text("index")).orElseThrow();
      String unit =
          stock.table("indices").find("index", row.text("index")).orElseThrow().text("unit");
      // The reference counts biomass in thousands.
      double scale = unit.equals("number") ? 1 : Math.pow(1000, ours.number("b"));
      assertEquals(1, ours.number("q") * scale / row.number("q"), 1e-4, row.text("index"));
      assertEquals(row.number("b"), ours.number("b"), 1e-4);
      assertEquals(1, ours.number("sigma") / row.number("sigma"), 1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pope", "baranov", "baranov_alpha", "pope_no_plus"})
  void untuned(String name) {
    assertStock(JACK, name, fit(JACK, name));
  }

  @Test
  void theDefaultsGiveTheOfficialAssessment() {
    Stock stock = run("vpa", NodeRuns.shared(CHUB));
    assertAtAge(expected(CHUB + "/expected/vpa_fra_archived.csv"), stock.table("at_age"));
    assertEquals(List.of(), stock.warnings());
  }

  @ParameterizedTest
  @CsvSource({CHUB + ",fra2018", CHUB + ",pope", JACK + ",pope"})
  void retrospective(String folder, String name) {
    Stock stock = run("retrospective", fit(folder, name));
    for (Row row : expected(folder + "/expected/retrospective.csv").where("case", name).rows()) {
      for (String quantity : List.of("n", "biomass", "ssb", "recruits", "f")) {
        double ours =
            row.text("peel").equals("mohn_rho")
                ? stock.table("mohns_rho").find("quantity", quantity).orElseThrow().number("rho")
                : stock
                    .table("retrospective_peels")
                    .find("peel", row.text("peel"))
                    .orElseThrow()
                    .number(quantity + "_error");
        assertEquals(row.number(quantity), ours, 1e-4, quantity + ", peel " + row.text("peel"));
      }
    }
  }
}
