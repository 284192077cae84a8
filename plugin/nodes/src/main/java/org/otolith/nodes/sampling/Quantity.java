package org.otolith.nodes.sampling;

import org.otolith.numerics.sample.Draws;
import org.otolith.stock.Words;

/**
 * A named quantity of a posterior, with the bounds of its prior, which are infinite if it has none.
 *
 * @param logarithmic whether nearness to a bound is judged by ratio, as suits a scale
 */
public record Quantity(String name, Draws draws, double lower, double upper, boolean logarithmic) {
  /** The 95% interval presses on a bound if it ends within this share of its width from it. */
  private static final double NEAR = 0.1;

  /** With no bounds. */
  public static Quantity of(String name, Draws draws) {
    return new Quantity(name, draws, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  }

  public boolean pressesLower() {
    return Double.isFinite(lower) && isNear(lower, draws.lower());
  }

  public boolean pressesUpper() {
    return Double.isFinite(upper) && isNear(draws.upper(), upper);
  }

  public boolean pressesBound() {
    return pressesLower() || pressesUpper();
  }

  /** In words, as in "upper bound 0.3"; empty if it presses on none. */
  public String pressedBounds() {
    String low = pressesLower() ? "lower bound " + Words.number(lower) : "";
    String high = pressesUpper() ? "upper bound " + Words.number(upper) : "";
    return low + (pressesLower() && pressesUpper() ? " and " : "") + high;
  }

  private boolean isNear(double below, double above) {
    return distance(below, above) < NEAR * distance(draws.lower(), draws.upper());
  }

  private double distance(double below, double above) {
    return logarithmic ? Math.log(above / below) : above - below;
  }
}
