package org.otolith.models.delay;

import org.otolith.advice.Regime;
import org.otolith.advice.Totals;

/**
 * A year of {@link Population}'s two equations in plain numbers, fast enough for the advice's
 * searches. A state is N, B and the young cohorts' numbers on 1 January, before any recruits.
 */
final class DelayRegime implements Regime {
  private static final int N = 0;
  private static final int B = 1;
  private static final int YOUNG = 2;

  private final LifeCycle life;

  /** By cohort: what one fish's weight adds to SSB, beyond what it would if it were old. */
  private final double[] excess;

  private final double[] survival;
  private final double[] harvestRate;
  private final double yearlyF;

  DelayRegime(LifeCycle life, double m, double[] pattern, double multiplier) {
    this.life = life;
    this.survival = new double[pattern.length];
    this.harvestRate = new double[pattern.length];
    double total = 0;
    for (int s = 0; s < pattern.length; s++) {
      double f = multiplier * pattern[s];
      double z = m / life.steps() + f;
      survival[s] = Math.exp(-z);
      harvestRate[s] = f / z * (1 - survival[s]);
      total += f;
    }
    this.yearlyF = total;
    this.excess = new double[life.cohorts()];
    Growth yearly = life.growth().over(life.steps());
    double weight = yearly.w0();
    for (int k = 0; k < excess.length; k++) {
      excess[k] = (life.maturity(k) - life.maturity(excess.length)) * weight;
      weight = yearly.omega() + yearly.rho() * weight;
    }
  }

  /** The state of a population at the end of a year. */
  static double[] state(Population population, LifeCycle life) {
    double[] state = new double[YOUNG + life.cohorts()];
    state[N] = population.numbers().value();
    state[B] = population.biomass().value();
    for (int k = 0; k < life.cohorts(); k++) {
      state[YOUNG + k] = population.cohortNumbers(k).value();
    }
    return state;
  }

  @Override
  public int stateSize() {
    return YOUNG + excess.length;
  }

  @Override
  public Totals perRecruit() {
    double yearlySurvival = 1;
    for (double share : survival) {
      yearlySurvival *= share;
    }
    Growth yearly = life.growth().over(life.steps());
    double[] state = new double[stateSize()];
    state[N] = 1 / (1 - yearlySurvival);
    state[B] =
        (yearly.w0() + yearlySurvival * yearly.omega() * state[N])
            / (1 - yearlySurvival * yearly.rho());
    for (int k = 0; k < excess.length; k++) {
      state[YOUNG + k] = k == 0 ? 1 : state[YOUNG + k - 1] * yearlySurvival;
    }
    for (int s = life.spawnStep(); s < survival.length; s++) {
      survive(state, survival[s]);
    }
    return advance(state, 1);
  }

  @Override
  public Totals totals(double[] state, double recruits) {
    return advance(state.clone(), recruits);
  }

  @Override
  public double[] step(double[] state, double recruits) {
    double[] next = state.clone();
    advance(next, recruits);
    return next;
  }

  /** Moves the state on by a year, and returns that year's totals. */
  private Totals advance(double[] state, double recruits) {
    double ssb = 0;
    double biomass = 0;
    double caught = 0;
    for (int s = 0; s < survival.length; s++) {
      if (s == life.spawnStep()) {
        state[N] += recruits;
        state[B] += life.growth().w0() * recruits;
        ssb = life.maturity(excess.length) * state[B];
        for (int k = excess.length - 1; k >= 0; k--) {
          state[YOUNG + k] = k == 0 ? recruits : state[YOUNG + k - 1];
          ssb += excess[k] * state[YOUNG + k];
        }
      }
      biomass += state[B] / survival.length;
      caught += harvestRate[s] * state[B];
      survive(state, survival[s]);
    }
    // At a very high F, rounding can leave the difference of B and the young just under zero.
    return new Totals(Math.max(ssb, 0), biomass, caught, yearlyF);
  }

  private void survive(double[] state, double share) {
    state[B] = life.growth().omega() * state[N] + life.growth().rho() * state[B];
    for (int i = 0; i < state.length; i++) {
      state[i] *= share;
    }
  }
}
