package org.otolith.numerics.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.otolith.numerics.work.Seeds;

class MixingTest {
  private static final double[] NOISE = Normals.vector(40_000, Seeds.generator(1, 0));

  private static Draws fourChains(int size, IntToDoubleFunction draw) {
    return new Draws(IntStream.range(0, size).mapToDouble(draw).toArray(), 4);
  }

  @Test
  void anAutoregressionHasItsKnownEffectiveSize() {
    for (double rho : new double[] {-0.4, 0, 0.8}) {
      double[] series = NOISE.clone();
      for (int i = 1; i < series.length; i++) {
        series[i] += rho * series[i - 1];
      }
      Mixing mixing = new Draws(series, 4).mixing();
      assertEquals(1, mixing.bulkEss() / (series.length * (1 - rho) / (1 + rho)), 0.1);
      assertEquals(1, mixing.rhat(), 0.005);
    }
  }

  @Test
  void independentDrawsCountInFullHoweverHeavyTheirTails() {
    Mixing mixing = fourChains(20_000, i -> NOISE[i] / NOISE[20_000 + i]).mixing();
    assertEquals(20_000, mixing.bulkEss(), 1500);
    assertEquals(20_000, mixing.tailEss(), 1500);
  }

  @Test
  void seesChainsThatDifferInPositionOrSpreadOrThatDrift() {
    assertTrue(fourChains(4000, i -> NOISE[i] + (i < 1000 ? 1 : 0)).mixing().rhat() > 1.05);
    assertTrue(fourChains(4000, i -> NOISE[i] * (i < 1000 ? 3 : 1)).mixing().rhat() > 1.05);
    assertTrue(fourChains(4000, i -> NOISE[i] + i % 1000 / 500.0).mixing().rhat() > 1.05);
    assertTrue(fourChains(4000, i -> Math.floorDiv(i, 1000)).mixing().rhat() > 1.05);
  }

  @Test
  void aConstantOrAMissingValueHasNoMeasures() {
    assertEquals(Double.NaN, fourChains(40, i -> 3).mixing().rhat());
    assertEquals(Double.NaN, fourChains(40, i -> i == 7 ? Double.NaN : i).mixing().bulkEss());
  }

  @Test
  void quantilesInterpolate() {
    Draws draws = new Draws(new double[] {4, 1, 2, 8}, 1);
    assertEquals(3, draws.median());
    assertEquals(1.075, draws.lower(), 1e-12);
    assertEquals(7.7, draws.upper(), 1e-12);
  }
}
