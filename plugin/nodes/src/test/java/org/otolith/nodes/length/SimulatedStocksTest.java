package org.otolith.nodes.length;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;

class SimulatedStocksTest {
  @Test
  void variedStocksAreRecoveredFromTheDefaultStarts() {
    // The later ones have false minima at too slow a growth.
    for (int seed : new int[] {0, 1, 2, 3, 36, 56, 66, 153, 185}) {
      SimulatedStock truth = new SimulatedStock(seed, 40);
      Stock fit = NodeRuns.run("length-based", truth.stock(), truth.settings());
      assertTrue(fit.converged(), "seed " + seed);
      Row last = fit.table("series").row(SimulatedStock.YEARS - 1);
      assertEquals(
          truth.lastBiomass(),
          last.number("biomass"),
          4 * last.number("biomass_se"),
          "seed " + seed);
      assertEquals(
          1, NodeRuns.value(fit.table("parameters"), "k") / truth.k(), 0.15, "seed " + seed);
    }
  }
}
