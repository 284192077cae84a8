package org.otolith.advice;

/**
 * What a stock amounts to in one year, in the measures of its fit's {@code series}.
 *
 * @param yield the catch in weight
 * @param f fishing mortality as the fit reports it; the only part that does not scale with numbers
 */
public record Totals(double ssb, double biomass, double yield, double f) {
  /** The totals of this many times as many fish. */
  public Totals times(double recruits) {
    return new Totals(ssb * recruits, biomass * recruits, yield * recruits, f);
  }

  /** The exploitation rate U: the catch as a share of the biomass. */
  public double u() {
    return yield / biomass;
  }
}
