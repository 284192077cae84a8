package org.otolith.numerics.ad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransitionTest {
  private static final double[] LENGTHS =
      IntStream.range(0, 40).mapToDouble(i -> i + 0.5).toArray();

  private static Transition growth(Var rho, Var variance) {
    return Transition.normal(
        LENGTHS,
        Vars.vector(LENGTHS.length, i -> rho.complement().times(36).plus(rho.times(LENGTHS[i]))),
        variance);
  }

  @Test
  void oneClassSpreadsAsANormalCurve() {
    Var[] numbers = Vars.vector(LENGTHS.length, i -> Var.of(i == 10 ? 50 : 0));
    Var[] grown = growth(Var.of(0.7), Var.of(4)).apply(numbers);
    double mean = 0.3 * 36 + 0.7 * 10.5;
    assertEquals(50, Vars.sum(grown).value(), 1e-12);
    assertEquals(mean, Vars.dot(grown, LENGTHS).value() / 50, 1e-12);
    Var[] shares = Densities.normalShares(LENGTHS, Var.of(mean), Var.of(4));
    assertArrayEquals(Vars.values(Vars.times(shares, Var.of(50))), Vars.values(grown), 1e-12);
  }

  @Test
  void repeatedGrowthAgreesWithDifferences() {
    for (double variance : new double[] {0.3, 5}) {
      Differences.check(x -> likelihood(x[0], x[1], x[2], x[3]), 0.7, variance, 0.4, 1.2);
    }
  }

  @Test
  void anyPartMayBeConstant() {
    Differences.check(x -> likelihood(Var.of(0.7), Var.of(2), x[0], x[1]), 0.4, 1.2);
    Differences.check(x -> likelihood(Var.of(0.7), x[0], Var.of(0.4), x[1]), 2, 1.2);
    Differences.check(x -> likelihood(x[0], Var.of(2), Var.of(0.4), Var.ONE), 0.7);
  }

  private static Var likelihood(Var rho, Var variance, Var f, Var recruits) {
    Transition growth = growth(rho, variance.plus(0.1));
    Var[] cohort = Vars.times(Densities.normalShares(LENGTHS, Var.of(8), Var.of(3)), recruits);
    Var[] survival = Vars.vector(LENGTHS.length, i -> f.times(-LENGTHS[i] / 20).exp());
    Var[] stock = cohort;
    for (int age = 1; age < 4; age++) {
      cohort = growth.apply(Vars.times(cohort, survival));
      stock = Vars.plus(stock, cohort);
    }
    double[] counts = IntStream.range(0, 40).mapToDouble(i -> i > 4 && i < 33 ? 1 : 0).toArray();
    return Densities.logMultinomial(counts, Vars.normalize(stock)).plus(Vars.sum(stock).square());
  }
}
