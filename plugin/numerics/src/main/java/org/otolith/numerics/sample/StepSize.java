package org.otolith.numerics.sample;

/**
 * Tunes the step size to a mean acceptance probability by dual averaging (Hoffman and Gelman 2014).
 */
final class StepSize {
  /** Four times theirs: the size swings less, so fewer trajectories are wasted on tiny steps. */
  private static final double SHRINKAGE = 0.2;

  private static final double DELAY = 10;
  private static final double FORGETTING = 0.75;

  private final double target;
  private final double logCentre;
  private double logCurrent;
  private double logAverage;
  private double meanShortfall;
  private int count;

  StepSize(double first, double target) {
    this.target = target;
    this.logCurrent = StrictMath.log(first);
    this.logCentre = logCurrent;
    this.logAverage = logCurrent;
  }

  /** The size to try next. */
  double current() {
    return StrictMath.exp(logCurrent);
  }

  /** The size to keep when tuning ends. */
  double settled() {
    return StrictMath.exp(logAverage);
  }

  void learn(double acceptance) {
    count++;
    meanShortfall += (target - acceptance - meanShortfall) / (count + DELAY);
    logCurrent = logCentre - Math.sqrt(count) / SHRINKAGE * meanShortfall;
    logAverage += (logCurrent - logAverage) * StrictMath.pow(count, -FORGETTING);
  }
}
