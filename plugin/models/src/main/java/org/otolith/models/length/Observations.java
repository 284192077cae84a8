package org.otolith.models.length;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What the model is fitted to.
 *
 * @param fishery one entry for each year of the model
 * @param surveys the index observations that are fitted
 */
public record Observations(List<Landing> fishery, LengthFrequencies lengths, List<Survey> surveys) {
  /**
   * One year of the fishery.
   *
   * @param weight the catch
   * @param sd the catch's error on the log scale, unless that is estimated
   * @param effort present if F is proportional to it
   * @param sampleSize how many fish the year's length sample counts as; 0 if there is none
   * @param burnIn whether the year only builds up cohorts
   */
  public record Landing(
      int year,
      double weight,
      double sd,
      OptionalDouble effort,
      double sampleSize,
      boolean burnIn) {

    /** Whether its catch is in the likelihood. */
    public boolean isFitted() {
      return !burnIn && weight > 0;
    }
  }

  /** Whether F is q times effort. Otherwise it is free in each year. */
  public boolean hasEffort() {
    return fishery.get(0).effort().isPresent();
  }

  /** A year's length frequency, scaled to its sample size. */
  public double[] counts(Landing landing) {
    double[] counts = lengths.counts(landing.year());
    double scale = landing.sampleSize() / lengths.total(landing.year());
    for (int x = 0; x < counts.length; x++) {
      counts[x] = counts[x] == 0 ? 0 : counts[x] * scale;
    }
    return counts;
  }
}
