package org.otolith.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.otolith.advice.YieldCurve.Point;

class EquilibriumTest {
  private static final Dynamics STOCK = Stocks.dynamics(Stocks.sixAges(1, 0.3, 0));

  @Property(seed = "1", tries = 50)
  void recruitsReplaceThemselves(
      @ForAll StockRecruit.Model model, @ForAll @DoubleRange(max = 1) double multiplier) {
    StockRecruit curve = Stocks.curve(model, 0, 0);
    Point point = new Equilibrium(STOCK, curve).at(multiplier);
    assertTrue(point.recruits() > 0);
    assertEquals(point.recruits(), curve.recruits(point.totals().ssb()), 1e-9);
    assertEquals(curve, StockRecruit.of(curve.table()));
  }

  @Property(seed = "1", tries = 40)
  void noMultiplierYieldsMoreThanFmsy(@ForAll @DoubleRange(min = 0.21, max = 0.9) double h) {
    double ssb0 = 1000 * STOCK.unfished().perRecruit().ssb();
    StockRecruit bevertonHolt = StockRecruit.bevertonHolt(h, 1000, ssb0, 0);
    assertEquals(1000 * h, bevertonHolt.recruits(0.2 * ssb0), 1e-9);
    Equilibrium curve = new Equilibrium(STOCK, bevertonHolt);
    assertEquals(ssb0, curve.unfished().totals().ssb(), 1e-8);
    Point target = curve.at(ReferencePoints.fmsy(curve).value());
    for (double x = 1e-4; x < 30; x *= 1.01) {
      assertTrue(curve.at(x).totals().yield() <= target.totals().yield());
    }
    Point limit = ReferencePoints.overfished(curve, target, 0.6);
    assertTrue(limit.multiplier() > target.multiplier());
    assertEquals(
        0.6, curve.at(limit.multiplier()).totals().yield() / target.totals().yield(), 1e-7);
  }

  @Test
  void hockeyStickPeaksAtItsBreakAndFallsAlongItsSlope() {
    Equilibrium curve =
        new Equilibrium(STOCK, new StockRecruit(StockRecruit.Model.HS, 1, 500, 0, 0));
    Point target = curve.at(ReferencePoints.fmsy(curve).value());
    assertEquals(500, target.totals().ssb(), 1e-5);
    assertEquals(300, ReferencePoints.overfished(curve, target, 0.6).totals().ssb(), 1e-5);
  }

  @Test
  void constantRecruitmentPeaksAtFmaxAndNeverCollapses() {
    Equilibrium curve = new Equilibrium(STOCK, StockRecruit.bevertonHolt(1, 1000, 2000, 0));
    Multiplier fmsy = ReferencePoints.fmsy(curve);
    assertEquals(PerRecruit.of(STOCK).fmax().value(), fmsy.value(), 1e-6);
    assertFalse(ReferencePoints.overfished(curve, curve.at(fmsy.value()), 0.1).exists());
  }
}
