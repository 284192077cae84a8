package org.otolith.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;

class PerRecruitTest {
  @Property(seed = "1", tries = 100)
  void findsTheClosedFormSprWhateverTheCurrentF(
      @ForAll @DoubleRange(min = 0.05, max = 1) double m,
      @ForAll @DoubleRange(min = -6, max = 1) double logF) {
    double f = Math.pow(10, logF);
    PerRecruit analysis = PerRecruit.of(Stocks.dynamics(Stocks.onePool(m, f)));
    double share = 0.7;
    double z = -Math.log(1 - (1 - Math.exp(-m)) / share);
    assertEquals(z - m, f * analysis.forSpr(share).value(), 1e-8);
  }

  @Test
  void findsTheClosedFormF01AndNoFmaxWithoutGrowth() {
    // Yield per recruit is F/(F + M), whose slope is a tenth of its first at (√10 − 1)·M.
    PerRecruit analysis = PerRecruit.of(Stocks.dynamics(Stocks.onePool(0.2, 1)));
    assertEquals((Math.sqrt(10) - 1) * 0.2, analysis.f01().value(), 1e-8);
    assertFalse(analysis.fmax().exists());
    assertTrue(analysis.fmax().whyNone().contains("no peak"));
  }

  @Test
  void saysWhenNoFReachesAnSpr() {
    // Recruits spawn before they are fished, so SPR never falls below 1 − exp(−M) = 63%.
    PerRecruit analysis = PerRecruit.of(Stocks.dynamics(Stocks.onePool(1, 0.5)));
    assertTrue(analysis.forSpr(0.4).whyNone().contains("escape the gear"));
  }

  @Test
  void bycatchKillsAtEveryMultiplierAndDiscardsGiveNoYield() {
    Table table =
        Stocks.onePool(0.2, 0.5)
            .with("f_bycatch", row -> 0.1)
            .with("f_bycatch_landed", row -> 0.06)
            .with("f_landed", row -> 0.36);
    PerRecruit analysis = PerRecruit.of(Stocks.dynamics(table));
    assertEquals(0.1, analysis.at(0).f(), 1e-12);
    assertEquals(2 * 0.3 / (0.2 + 0.1 + 2 * 0.4), analysis.at(2).yield(), 1e-12);
    assertEquals(Math.expm1(-0.2) / Math.expm1(-0.3), analysis.spr(0), 1e-12);
    assertTrue(analysis.forSpr(0.9).whyNone().contains("bycatch alone"));
  }

  @Property(seed = "1", tries = 30)
  void stepsSettleAtThePerRecruitValues(
      @ForAll @DoubleRange(max = 5) double multiplier,
      @ForAll @DoubleRange(max = 1) double spawnTime) {
    Regime regime = Stocks.dynamics(Stocks.sixAges(1, spawnTime, 0.1)).at(multiplier);
    double[] state = new double[regime.stateSize()];
    for (int year = 0; year < 200; year++) {
      state = regime.step(state, 1);
    }
    assertEquals(regime.perRecruit().ssb(), regime.totals(state, 1).ssb(), 1e-12);
    assertEquals(regime.perRecruit().yield(), regime.totals(state, 1).yield(), 1e-12);
  }

  @Test
  void refusesStocksThatCannotBeAnalysed() {
    assertRefused(Stocks.onePool(0.2, 0), "Current F is 0");
    assertRefused(Stocks.onePool(0, 0.2), "m is 0 in the plus group");
    assertRefused(Stocks.onePool(0.2, 0.2).with("maturity", row -> 0), "no spawning biomass");
    assertRefused(Stocks.onePool(0.2, 0.2).with("f_landed", row -> 0.3), "column f_landed");
    assertRefused(Stocks.onePool(0.2, -0.2), "column f:");
  }

  private static void assertRefused(Table atAge, String words) {
    String message =
        assertThrows(InputException.class, () -> PerRecruit.of(Stocks.dynamics(atAge)))
            .getMessage();
    assertTrue(String.valueOf(message).contains(words), message);
  }
}
