package org.otolith.models.delay;

import org.otolith.numerics.ad.Densities;
import org.otolith.numerics.ad.Var;

/**
 * The prior of one number: uniform or lognormal between bounds, or fixed if they are equal.
 *
 * @param usual where a search starts; for a lognormal prior, its mode
 * @param cv of a lognormal prior; zero for a uniform one
 */
public record Prior(String name, double lower, double upper, double usual, double cv) {
  /** A start keeps this share of the range from either bound, on the log scale. */
  private static final double MARGIN = 0.05;

  /** A lognormal prior is cut off this many standard deviations from its mode. */
  private static final double REACH = 8;

  public static Prior fixed(String name, double value) {
    return new Prior(name, value, value, value, 0);
  }

  /** The usual value is moved inside the bounds if need be. */
  public static Prior uniform(String name, double lower, double upper, double usual) {
    double margin = Math.pow(upper / lower, MARGIN);
    return new Prior(
        name, lower, upper, Math.max(lower * margin, Math.min(upper / margin, usual)), 0);
  }

  /** Cut off below {@code least}, which must be under the mode, and above {@code most}. */
  public static Prior lognormal(String name, double mode, double cv, double least, double most) {
    double reach = Math.exp(REACH * Math.sqrt(Survey.variance(cv)));
    return new Prior(name, Math.max(least, mode / reach), Math.min(most, mode * reach), mode, cv);
  }

  public boolean isFixed() {
    return lower == upper;
  }

  /** Whether it is one of the standard deviations, which the mode cannot estimate. */
  public boolean isSigma() {
    return name.startsWith("sigma_");
  }

  /** On the natural scale. */
  public Var logDensity(Var value) {
    if (cv == 0) {
      return Var.of(isFixed() ? 0 : -Math.log(upper - lower));
    }
    double variance = Survey.variance(cv);
    Var log = value.log();
    return Densities.logNormal(log.minus(Math.log(usual) + variance), Math.sqrt(variance))
        .minus(log);
  }

  /** The value at an unbounded coordinate: the logit of its place between the bounds. */
  public Var at(Var coordinate) {
    return coordinate.logistic().times(upper - lower).plus(lower);
  }

  /** The log of the slope of {@link #at}. */
  Var logSlope(Var coordinate) {
    return coordinate.minus(coordinate.softplus().times(2)).plus(Math.log(upper - lower));
  }

  /** The inverse of {@link #at}; not finite outside the bounds. */
  public double coordinate(double value) {
    return Math.log((value - lower) / (upper - value));
  }
}
