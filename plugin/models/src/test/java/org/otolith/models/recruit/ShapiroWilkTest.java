package org.otolith.models.recruit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Against scipy.stats.shapiro of SciPy 1.17.1, in each of the approximation's three ranges. */
class ShapiroWilkTest {
  private static void assertTest(double w, double p, double... values) {
    ShapiroWilk test = ShapiroWilk.of(values);
    assertEquals(w, test.w(), 1e-7);
    assertEquals(p, test.p(), 1e-6);
  }

  @Test
  void fiveValues() {
    assertTest(0.88057790, 0.31193795, 1, 2, 4, 9, 3.5);
  }

  @Test
  void elevenValues() {
    assertTest(0.78881469, 0.00670381, 148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236);
  }

  @Test
  void thirtyValues() {
    assertTest(
        0.92645271,
        0.03955888,
        IntStream.range(0, 30).mapToDouble(i -> Math.pow(i * 37 % 23, 1.5)).toArray());
  }
}
