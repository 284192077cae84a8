package org.otolith.models.delay;

import org.otolith.numerics.ad.Var;

/** The stock-recruit curve, as R/R0 against the depletion SSB/SSB0. */
public enum Curve {
  /** Beverton-Holt with steepness h: 4h·d/(1 − h + (5h − 1)·d). */
  BH("steepness"),
  /** Hockey stick that breaks at the depletion b: min(d/b, 1). */
  HS("break_point");

  /** A rounded corner is about a part in this many wide. */
  private static final double SHARPNESS = 50;

  private final String shapeName;

  Curve(String shapeName) {
    this.shapeName = shapeName;
  }

  /** The name of its one shape parameter. */
  public String shapeName() {
    return shapeName;
  }

  /** With {@code rounded}, the hockey stick has no corner for an optimiser to stall on. */
  Var shareOfR0(Var depletion, Var shape, boolean rounded) {
    if (this == BH) {
      Var divisor = shape.complement().plus(shape.times(5).minus(1).times(depletion));
      return shape.times(4).times(depletion).div(divisor);
    }
    Var ratio = depletion.div(shape);
    return rounded ? ratio.log().times(-SHARPNESS).softplus().div(-SHARPNESS).exp() : ratio.min(1);
  }
}
