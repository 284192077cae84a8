package org.otolith.advice;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;

/**
 * The probability of each quadrant of a Kobe plot, where x is stock size and y is fishing, each
 * over its target. A stock exactly on target is green.
 *
 * @param green enough fish, fished lightly enough
 * @param yellow too few fish, fished lightly enough
 * @param orange enough fish, fished too hard
 * @param red too few fish, fished too hard
 */
public record Quadrants(double green, double yellow, double orange, double red) {
  private static final int POINTS = 48;

  /** The shares of some draws. */
  public static Quadrants ofDraws(double[] x, double[] y) {
    double[] counts = new double[4];
    for (int i = 0; i < x.length; i++) {
      counts[(x[i] < 1 ? 1 : 0) + (y[i] > 1 ? 2 : 0)]++;
    }
    int n = x.length;
    return new Quadrants(counts[0] / n, counts[1] / n, counts[2] / n, counts[3] / n);
  }

  /** For ratios whose logarithms are bivariate normal about those of {@code x} and {@code y}. */
  public static Quadrants lognormal(
      double x, double y, double logSdX, double logSdY, double correlation) {
    double h = -Math.log(x) / logSdX;
    double k = -Math.log(y) / logSdY;
    double few = normal(h);
    double light = normal(k);
    double yellow = Math.min(Math.min(few, light), few * light + dependence(h, k, correlation));
    yellow = Math.max(yellow, Math.max(0, few + light - 1));
    return new Quadrants(
        Math.max(0, light - yellow),
        yellow,
        Math.max(0, 1 - few - light + yellow),
        Math.max(0, few - yellow));
  }

  /** What correlation adds to P(X below h, Y below k), by Sheppard's integral. */
  private static double dependence(double h, double k, double correlation) {
    double end = Math.asin(correlation);
    double integral =
        new GaussIntegratorFactory()
            .legendre(POINTS, 0, 1)
            .integrate(
                share -> {
                  double sine = Math.sin(share * end);
                  return Math.exp(-(h * h + k * k - 2 * h * k * sine) / (2 * (1 - sine * sine)));
                });
    return end * integral / (2 * Math.PI);
  }

  private static double normal(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }
}
