package org.otolith.models.life;

/** The share of fish that are mature: 1 / (1 + exp(b0 − b1·L)). */
public record Maturity(double b0, double b1) {
  public double shareAt(double length) {
    return 1 / (1 + Math.exp(b0 - b1 * length));
  }

  /** The length at which half are mature. */
  public double l50() {
    return b0 / b1;
  }
}
