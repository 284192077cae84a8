package org.otolith.advice;

import java.util.Arrays;
import java.util.OptionalDouble;

/** Where a simulation of the future begins. Immutable. */
public final class Outset {
  private static final int MOST_YEARS = 20_000;

  private final double[] state;
  private final double[] earlierSsb;
  private final OptionalDouble firstRecruits;
  private final double residual;

  private Outset(
      double[] state, double[] earlierSsb, OptionalDouble firstRecruits, double residual) {
    this.state = state;
    this.earlierSsb = earlierSsb;
    this.firstRecruits = firstRecruits;
    this.residual = residual;
  }

  /**
   * From the survivors of an assessment's last year.
   *
   * @param fallbackSsb stands for the SSB of a past year that the history lacks
   */
  public static Outset after(
      Assessment assessment, double[] survivors, StockRecruit curve, double fallbackSsb) {
    int lag = assessment.recruitAge();
    double[] earlier = new double[lag];
    Arrays.fill(earlier, fallbackSsb);
    double residual = 0;
    if (assessment.history().isPresent()) {
      History history = assessment.history().get();
      int last = history.years().last();
      Arrays.setAll(earlier, i -> ssb(history, last + 1 - lag + i, fallbackSsb));
      double observed =
          Math.log(history.recruits(last) / curve.recruits(ssb(history, last - lag, Double.NaN)));
      residual = Double.isFinite(observed) ? observed : 0;
    }
    return new Outset(survivors.clone(), earlier, OptionalDouble.empty(), residual);
  }

  private static double ssb(History history, int year, double fallback) {
    double ssb = history.years().contains(year) ? history.totals(year).ssb() : Double.NaN;
    return Double.isNaN(ssb) ? fallback : ssb;
  }

  /**
   * From the stable structure under a regime, scaled to this SSB in the first year. That year's
   * recruits are part of the structure, unless they are yet to be spawned and add nothing to SSB.
   */
  public static Outset stable(Regime regime, int recruitAge, double ssb) {
    double recruits = ssb / regime.perRecruit().ssb();
    double[] state = new double[regime.stateSize()];
    boolean unborn = recruitAge == 0 && regime.totals(state, 1).ssb() == 0;
    for (int year = 0; year < MOST_YEARS; year++) {
      double[] next = regime.step(state, recruits);
      if (Arrays.equals(next, state)) {
        break;
      }
      state = next;
    }
    double[] earlier = new double[recruitAge];
    Arrays.fill(earlier, ssb);
    return new Outset(
        state, earlier, unborn ? OptionalDouble.empty() : OptionalDouble.of(recruits), 0);
  }

  /** With this log residual of recruitment in the year before. */
  public Outset withResidual(double value) {
    return new Outset(state, earlierSsb, firstRecruits, value);
  }

  double[] state() {
    return state.clone();
  }

  int recruitAge() {
    return earlierSsb.length;
  }

  /** The SSB that spawned the recruits of a year, counted from 0, before {@link #recruitAge}. */
  double spawnersOf(int year) {
    return earlierSsb[year];
  }

  /** The first year's recruits, if they are already known. */
  OptionalDouble firstRecruits() {
    return firstRecruits;
  }

  double residual() {
    return residual;
  }
}
