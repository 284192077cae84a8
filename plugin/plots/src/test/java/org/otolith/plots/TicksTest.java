package org.otolith.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class TicksTest {
  private static List<String> labels(Axis axis, double low, double high) {
    return Ticks.atMost(new Range(axis, axis.transform(low), axis.transform(high)), 4).labels();
  }

  @Test
  void yearsAreWholeAndHaveNoSeparator() {
    assertEquals(List.of("2019", "2020"), labels(Axis.years(), 2018.9, 2020.1));
  }

  @Test
  void labelsAreRoundAndReadable() {
    Axis axis = Axis.linear("");
    assertEquals(List.of("−0.1", "0", "0.1", "0.2", "0.3"), labels(axis, -0.1, 0.3));
    assertEquals(List.of("0", "500,000", "1,000,000"), labels(axis, 0, 1.2e6));
    assertEquals(List.of("0", "10×10⁹", "20×10⁹"), labels(axis, 0, 2.5e10));
    assertEquals(List.of("0", "1×10⁻⁶", "2×10⁻⁶"), labels(axis, 0, 2.5e-6));
  }

  @Test
  void logAxisHasTicksWhateverItsSpan() {
    assertEquals(List.of("0.1", "1", "10", "100"), labels(Axis.log(""), 0.05, 200));
    assertEquals(List.of("30", "40"), labels(Axis.log(""), 21, 45));
  }

  @Test
  void numbersReadAsPeopleWriteThem() {
    assertEquals("502", Numbers.readable(502.3));
    assertEquals("502.3", Numbers.readable(502.34, 4));
    assertEquals("−1,577,249", Numbers.readable(-1577249.4));
    assertEquals("0.0456", Numbers.readable(0.045649));
    assertEquals("1.23×10⁻⁷", Numbers.readable(1.234e-7));
    assertEquals("–", Numbers.readable(Double.NaN));
    assertEquals("0.00", Numbers.fixed(-0.001, 2));
  }

  @Test
  void onlyCertaintyIsAHundredPerCent() {
    assertEquals("100%", Numbers.percent(1));
    assertEquals(">99%", Numbers.percent(0.998));
    assertEquals("<1%", Numbers.percent(0.002));
    assertEquals("0%", Numbers.percent(0));
  }
}
