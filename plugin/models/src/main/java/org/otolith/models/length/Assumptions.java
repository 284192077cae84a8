package org.otolith.models.length;

import java.util.Map;
import java.util.Optional;

/**
 * The analyst's choices for a fit.
 *
 * @param equilibriumStart whether the stock starts at an equilibrium; otherwise the sea is empty
 * @param fixed parameters that are not estimated, by name and on their natural scale
 * @param recruitmentCv the spread of recruitment about its mean; empty if each year is quite free
 * @param estimatesCatchError whether the catch's variance is a parameter
 */
public record Assumptions(
    boolean equilibriumStart,
    Map<String, Double> fixed,
    MortalityPrior mPrior,
    Optional<Double> recruitmentCv,
    boolean estimatesCatchError,
    Weights weights) {

  /** A lognormal density in M. It has no effect when M is fixed. */
  public record MortalityPrior(double mode, double cv) {}

  /**
   * The multipliers of the log-likelihoods.
   *
   * @param minShare added to every predicted share, so that a stray fish has a bounded pull
   */
  public record Weights(double lengths, double catches, double indices, double minShare) {}

  /** The standard deviation of the logarithm of a lognormal quantity with this CV. */
  public static double logSd(double cv) {
    return Math.sqrt(Math.log1p(cv * cv));
  }
}
