package org.otolith.advice;

/**
 * What a stock amounts to in one year, in the measures of its fit's {@code series}.
 *
 * @param yield the catch in weight
 * @param f fishing mortality as the fit reports it; the only part that does not scale with numbers
 */
public record Totals(double ssb, double biomass, double yield, double f) {
  /** Totals of which nothing is known. */
  public static final Totals UNKNOWN = new Totals(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** The totals of this many times as many fish. */
  public Totals times(double recruits) {
    return new Totals(ssb * recruits, biomass * recruits, yield * recruits, f);
  }

  /** The exploitation rate U: the catch as a share of the biomass. */
  public double u() {
    return yield / biomass;
  }
}
