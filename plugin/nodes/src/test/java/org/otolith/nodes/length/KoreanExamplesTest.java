package org.otolith.nodes.length;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.otolith.nodes.NodeRuns.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.testing.SharedData;

class KoreanExamplesTest {
  @Test
  void committedDataAreWhatTheSimulatorMakes() throws IOException {
    for (Map.Entry<String, String> file : KoreanMackerel.exampleFiles().entrySet()) {
      assertEquals(
          file.getValue(), Files.readString(SharedData.project(file.getKey())), file.getKey());
    }
  }

  @Test
  void lengthsThroughKeyAndScaaRecoverTheSimulatedBiomass() {
    KoreanMackerel truth = KoreanMackerel.byAge(1);
    Stock stock = run("life-history", truth.stock(), Flags.of(KoreanMackerel.LIFE_HISTORY));
    stock = run("age-length-key", stock, "by-year", "true", "plus-age", "6");
    stock = run("scaa", stock, Flags.of("steepness 1 sample-size 50 recruitment-cv 0.6"));
    assertTrue(stock.converged());
    assertHoldsTruth(stock, truth, 19);
  }

  @Test
  void lengthBasedFitRecoversTheSimulatedBiomass() {
    KoreanMackerel truth = KoreanMackerel.byLength(1);
    Stock stock = run("length-based", truth.stock(), Flags.of(KoreanMackerel.LENGTH_BASED));
    assertTrue(stock.converged());
    assertHoldsTruth(stock, truth, 20);
  }

  private static void assertHoldsTruth(Stock fitted, KoreanMackerel truth, int leastYears) {
    int inside = 0;
    for (Row row : fitted.table("series").rows()) {
      double biomass = truth.biomass()[row.index()];
      inside +=
          row.number("biomass_lower") < biomass && biomass < row.number("biomass_upper") ? 1 : 0;
    }
    assertTrue(inside >= leastYears, inside + " of 22 intervals hold the truth");
  }
}
