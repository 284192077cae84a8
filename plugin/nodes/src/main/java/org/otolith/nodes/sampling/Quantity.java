package org.otolith.nodes.sampling;

import org.otolith.numerics.sample.Draws;

/** A named quantity of a posterior, with the bounds of its prior. */
public record Quantity(String name, Draws draws, Support support) {
  /** With the parts of its {@link Support}. */
  public Quantity(String name, Draws draws, double lower, double upper, boolean logarithmic) {
    this(name, draws, new Support(lower, upper, logarithmic));
  }

  /** With no bounds. */
  public static Quantity of(String name, Draws draws) {
    return new Quantity(name, draws, Support.UNBOUNDED);
  }

  public boolean pressesBound() {
    return !pressedBounds().isEmpty();
  }

  /** In words, as in "upper bound 0.3"; empty if it presses on none. */
  public String pressedBounds() {
    return support.pressedBy(Interval.of(draws));
  }
}
