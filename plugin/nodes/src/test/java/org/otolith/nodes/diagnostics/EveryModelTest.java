package org.otolith.nodes.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.otolith.nodes.NodeRuns.figures;
import static org.otolith.nodes.NodeRuns.run;
import static org.otolith.nodes.NodeRuns.value;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.otolith.nodes.delay.JackMackerel;
import org.otolith.nodes.length.Flags;
import org.otolith.nodes.length.KoreanMackerel;
import org.otolith.nodes.scaa.SimulatedStock;
import org.otolith.nodes.vpa.ExactStock;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

/** Each diagnostic on each model, with one contract for all of them. */
class EveryModelTest {
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Contract {
    private Stock stock = Stock.EMPTY;

    /** A simulated stock, fitted and taken down to MSY. */
    abstract Stock assess();

    /** Two values of the model's M, as {@code vary} takes them. */
    abstract String twoMortalities();

    @BeforeAll
    void fit() {
      stock = assess();
      assertTrue(stock.converged(), stock.warnings()::toString);
    }

    private Stock examine(String node, String... settings) {
      Stock examined = run(node, stock, settings);
      List<String> warnings = examined.steps().get(examined.steps().size() - 1).warnings();
      assertFalse(warnings.toString().contains("did not converge"), warnings::toString);
      assertFalse(figures(node, examined).isEmpty());
      figures(node, examined).forEach(figure -> assertFalse(figure.toSvg().contains("NaN")));
      return examined;
    }

    @Test
    void retrospective() {
      Stock examined = examine("retrospective", "peels", "1");
      assertEquals(
          stock.table("series").size() - 1,
          examined.table("retrospective").where("peel", "1").size());
      for (String quantity : List.of("ssb", "biomass", "msy", "ssb_ratio")) {
        double rho = Results.cell(examined, "mohns_rho", "quantity", quantity, "rho");
        assertTrue(rho != 0 && Math.abs(rho) < 0.5, quantity + " " + rho);
      }
    }

    @Test
    void hindcast() {
      Stock examined = examine("hindcast", "peels", "1");
      for (Row row : examined.table("hindcast").rows()) {
        assertEquals(Results.years(stock).last(), row.integer("year"));
        assertEquals(
            0, Math.log(row.number("observed") / row.number("predicted")), 1.5, row.text("index"));
        assertTrue(row.number("sigma") > 0 && row.number("previous") > 0);
      }
      assertTrue(Results.cell(examined, "hindcast_skill", "index", "overall", "mase") > 0);
    }

    @Test
    void profile() {
      Table cells = examine("profile", "vary", twoMortalities()).table("profile");
      assertEquals(List.of("ok"), cells.distinct("status"));
      assertEquals(2, cells.distinct("objective").size());
      assertEquals(2, cells.distinct("msy").size());
    }

    @Test
    void jitter() {
      Table counts = examine("jitter", "runs", "1").table("jitter_summary");
      assertEquals(1, value(counts, "reached_best"));
      assertEquals(0, value(counts, "beat_fit"));
    }

    @Test
    void selfTest() {
      Row ssb = examine("self-test", "runs", "1").table("self_test_summary").row(0);
      assertTrue(ssb.number("last_bias") != 0 && Math.abs(ssb.number("last_bias")) < 0.6);
      assertTrue(ssb.has("coverage"));
    }

    @Test
    void compare() {
      Stock compared =
          DiagnosticsTest.compare(
              "this,other", stock, run("vpa", ExactStock.noisy(), "tuning", "none"));
      Row row = compared.table("comparison").row(0);
      assertEquals(Results.advice(stock, "msy"), row.number("msy"));
      assertTrue(row.number("ssb_ratio") > 0);
      assertFalse(row.has("aic"));
      assertEquals(3, figures("compare", compared).size());
    }
  }

  @Nested
  class Vpa extends Contract {
    @Override
    Stock assess() {
      return run(
          "msy",
          run(
              "stock-recruit",
              run("vpa", ExactStock.noisy()),
              "select",
              "hs-l2",
              "diagnostics",
              "false"),
          "runs",
          "100");
    }

    @Override
    String twoMortalities() {
      return "vpa.m=0.25,0.35";
    }
  }

  @Nested
  class CatchAtAge extends Contract {
    @Override
    Stock assess() {
      return run(
          "msy",
          run(
              "scaa",
              new SimulatedStock(SimulatedStock.Design.EXAMPLE, 1).stock(),
              "steepness",
              "0.7"));
    }

    @Override
    String twoMortalities() {
      return "scaa.m=0.2,0.3";
    }
  }

  @Nested
  class LengthBased extends Contract {
    @Override
    Stock assess() {
      Stock fit =
          run(
              "length-based",
              KoreanMackerel.byLength(1).stock(),
              Flags.of(KoreanMackerel.LENGTH_BASED));
      return run("msy", fit, "proxy", "f40");
    }

    @Override
    String twoMortalities() {
      return "length-based.m=0.15,0.25";
    }
  }

  /** Sampled, so that the diagnostics also meet a posterior. */
  @Nested
  class YearlyDelayDifference extends Contract {
    @Override
    Stock assess() {
      return run(
          "msy",
          run(
              "delay-difference",
              new JackMackerel(20, 8, 1).stock(),
              "warmup",
              "400",
              "draws",
              "400"));
    }

    @Override
    String twoMortalities() {
      return "delay-difference.m=0.45,0.55";
    }
  }

  @Nested
  class MonthlyDelayDifference extends Contract {
    @Override
    Stock assess() {
      return run(
          "msy",
          run(
              "delay-difference",
              new JackMackerel(20, 8, 1).stock(),
              "step",
              "month",
              "method",
              "mode"));
    }

    @Override
    String twoMortalities() {
      return "delay-difference.m=0.45,0.55";
    }
  }
}
