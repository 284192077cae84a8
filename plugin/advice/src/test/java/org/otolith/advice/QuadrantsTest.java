package org.otolith.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class QuadrantsTest {
  @Property(seed = "1", tries = 30)
  void onTargetTheyFollowTheArcsineLaw(@ForAll @DoubleRange(min = -1, max = 1) double rho) {
    Quadrants chances = Quadrants.lognormal(1, 1, 0.2, 0.3, rho);
    assertEquals(0.25 + Math.asin(rho) / (2 * Math.PI), chances.yellow(), 1e-12);
    assertEquals(0.25 - Math.asin(rho) / (2 * Math.PI), chances.green(), 1e-12);
  }

  @Property(seed = "1", tries = 25)
  void theyAreTheSharesOfLognormalDraws(
      @ForAll @DoubleRange(min = 0.6, max = 1.5) double x,
      @ForAll @DoubleRange(min = 0.6, max = 1.5) double y,
      @ForAll @DoubleRange(min = -1, max = 1) double rho) {
    Random random = new Random(1);
    double[] xs = new double[100_000];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      double z = random.nextGaussian();
      xs[i] = x * Math.exp(0.2 * z);
      ys[i] = y * Math.exp(0.3 * (rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian()));
    }
    Quadrants counted = Quadrants.ofDraws(xs, ys);
    Quadrants exact = Quadrants.lognormal(x, y, 0.2, 0.3, rho);
    assertEquals(counted.green(), exact.green(), 0.006);
    assertEquals(counted.yellow(), exact.yellow(), 0.006);
    assertEquals(counted.orange(), exact.orange(), 0.006);
    assertEquals(counted.red(), exact.red(), 0.006);
  }
}
