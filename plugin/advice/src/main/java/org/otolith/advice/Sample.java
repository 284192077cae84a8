package org.otolith.advice;

/** The last year of every run of a simulation. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Sample(double[] ssb, double[] biomass, double[] yield, double[] recruits) {
  static Sample ofRuns(int runs) {
    return new Sample(new double[runs], new double[runs], new double[runs], new double[runs]);
  }

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  static double standardDeviation(double[] values) {
    double mean = mean(values);
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length - 1));
  }
}
