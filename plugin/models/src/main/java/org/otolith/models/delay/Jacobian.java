package org.otolith.models.delay;

import java.util.ArrayList;
import java.util.List;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;

/**
 * Changes of variable, and the log of their Jacobian. Each makes one number from one new coordinate
 * and numbers made before, so the determinant is the product of the slopes.
 */
final class Jacobian {
  private final List<Var> logSlopes = new ArrayList<>();

  Var log() {
    return Vars.sum(logSlopes);
  }

  /** Counts a change that the caller made. */
  void add(Var logSlope) {
    logSlopes.add(logSlope);
  }

  Var exp(Var x) {
    add(x);
    return x.exp();
  }

  /** mean + sd·z. */
  Var scaled(Var z, Var mean, Var sd) {
    add(sd.log());
    return mean.plus(sd.times(z));
  }

  /**
   * A number that two normal terms pull on. Scaling z by their joint spread keeps it near standard
   * normal whichever of the two standard deviations is small.
   */
  Var between(Var z, Var oneMean, Var oneSd, Var otherMean, Var otherSd) {
    Var weight = oneSd.square().div(oneSd.square().plus(otherSd.square()));
    return scaled(
        z, oneMean.plus(weight.times(otherMean.minus(oneMean))), weight.sqrt().times(otherSd));
  }

  /**
   * Squeezes all numbers in between two bounds. Unlike the logistic function it is the identity
   * away from them, so it bends no straight ridge of the posterior.
   *
   * @param margin how far from a bound the squeezing begins
   */
  Var bounded(Var x, double lower, double upper, double margin) {
    double width = Math.min(margin, (upper - lower) / 4);
    Var under = x.minus(lower).div(-width).softplus();
    Var over = x.minus(upper).div(width).softplus();
    add(under.plus(over).negate().plus(Math.log(-Math.expm1((lower - upper) / width))));
    return x.plus(under.minus(over).times(width));
  }
}
