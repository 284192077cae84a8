package org.otolith.numerics.ad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RootsTest {
  private static Var baranov(Var f, Var m, Var n) {
    return n.times(f).times(f.plus(m).meanSurvival());
  }

  private static Var fishingMortality(Var m, Var n, Var caught) {
    return Roots.solve(
        (f, given) -> baranov(f, given[0], given[1]).minus(given[2]),
        Var.of(0.2),
        0,
        50,
        m,
        n,
        caught);
  }

  @Test
  void aCubeRootHasItsExactDerivatives() {
    Workspace workspace =
        Tape.record(
                1,
                (x, out) ->
                    Roots.solve((r, given) -> r.pow(3).minus(given[0]), Var.ONE, -100, 100, x[0]))
            .workspace();
    double[] gradient = new double[1];
    assertEquals(2, workspace.gradient(new double[] {8}, gradient), 1e-15);
    assertEquals(1.0 / 12, gradient[0], 1e-15);
    assertEquals(-1.0 / 144, workspace.hessian(new double[] {8})[0][0], 1e-15);
    assertEquals(-3, workspace.value(new double[] {-27}), 1e-15);
  }

  @Test
  void baranovAgreesWithDifferences() {
    Differences.check(x -> fishingMortality(x[0], x[1].exp(), x[2]).log(), 0.3, 2, 4);
  }

  @Property(seed = "1", tries = 100)
  void theRootGivesBackTheCatch(@ForAll @DoubleRange(min = -20, max = 3) double logF) {
    double f = Math.exp(logF);
    Var caught = baranov(Var.of(f), Var.of(0.4), Var.of(1e6));
    assertEquals(f, fishingMortality(Var.of(0.4), Var.of(1e6), caught).value(), 1e-11 * f);
  }

  @Test
  void noCatchIsNoFishingAndTooMuchHasNoRoot() {
    assertEquals(0, fishingMortality(Var.of(0.4), Var.ONE, Var.ZERO).value());
    assertEquals(Double.NaN, fishingMortality(Var.of(0.4), Var.ONE, Var.of(2)).value());
  }
}
