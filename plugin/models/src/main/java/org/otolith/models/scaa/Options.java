package org.otolith.models.scaa;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.otolith.stock.data.Span;

/**
 * The common choices. Each one that is given overrides the tables.
 *
 * @param steepness a fixed value, or an empty one to estimate it
 * @param m a fixed value for all years and ages, or an empty one to estimate its level
 * @param selectivity the form for every fleet
 * @param indexSelectivity the form for every index whose ages are fitted
 * @param fAges the ages over which F is reported
 */
public record Options(
    Optional<OptionalDouble> steepness,
    Optional<OptionalDouble> m,
    Optional<Form> selectivity,
    Optional<Form> indexSelectivity,
    Optional<Span> fAges,
    Map<Knob, Double> numbers) {
  /** The choices that are plain numbers. */
  public enum Knob {
    STEEPNESS_PRIOR,
    STEEPNESS_CV,
    M_PRIOR,
    M_CV,
    CATCH_CV,
    INDEX_CV,
    RECRUITMENT_CV,
    SAMPLE_SIZE,
    CATCH_WEIGHT,
    INDEX_WEIGHT,
    RECRUITMENT_WEIGHT
  }

  public Options {
    numbers = Map.copyOf(numbers);
  }

  /** The number if it was chosen, else the fallback. */
  double or(Knob key, double fallback) {
    return numbers.getOrDefault(key, fallback);
  }

  /** The chosen sample size, except that a composition that is switched off stays off. */
  double sampleSize(double inTable) {
    return inTable == 0 ? 0 : or(Knob.SAMPLE_SIZE, inTable);
  }
}
