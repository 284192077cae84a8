package org.otolith.advice;

/** What follows from stepping one year class through its life. */
final class Cohort {
  private static final int OLDEST = 1_000;

  private Cohort() {}

  /** The mean age of a year class's spawning biomass. */
  static double meanSpawningAge(Regime regime, int recruitAge) {
    double[] state = new double[regime.stateSize()];
    double total = 0;
    double moment = 0;
    for (int lag = 0; lag < OLDEST; lag++) {
      double recruits = lag == 0 ? 1 : 0;
      double ssb = regime.totals(state, recruits).ssb();
      if (ssb < 1e-9 * total) {
        break;
      }
      total += ssb;
      moment += (recruitAge + lag) * ssb;
      state = regime.step(state, recruits);
    }
    return moment / total;
  }
}
