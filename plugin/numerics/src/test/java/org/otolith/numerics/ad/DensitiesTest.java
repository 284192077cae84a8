package org.otolith.numerics.ad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class DensitiesTest {
  @Test
  void normalAgreesWithCommonsMath() {
    NormalDistribution normal = new NormalDistribution(0, 0.3);
    assertEquals(normal.logDensity(0.5), Densities.logNormal(Var.of(0.5), 0.3).value(), 1e-14);
    assertEquals(
        normal.logDensity(0.5) + normal.logDensity(-1),
        Densities.logNormal(Var.of(new double[] {0.5, -1}), Var.of(0.3)).value(),
        1e-14);
  }

  @Test
  void multinomialOfTwoClassesIsBinomialAndEmptyClassesAddNothing() {
    assertEquals(
        new BinomialDistribution(10, 0.2).logProbability(3),
        Densities.logMultinomial(new double[] {3, 0, 7}, Var.of(new double[] {0.2, 0, 0.8}))
            .value(),
        1e-13);
  }

  @Test
  void normalSharesSurviveAMeanFarOutsideTheClasses() {
    Var[] shares = Densities.normalShares(new double[] {1, 2, 3}, Var.of(500), Var.of(0.01));
    assertArrayEquals(new double[] {0, 0, 1}, Vars.values(shares));
  }
}
