package org.otolith.numerics.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** A metric of one standard deviation for each parameter. */
final class DiagonalMetric implements Metric {
  /** The old metric counts for this many draws. */
  private static final double MEMORY = 1e-3;

  private final double[] sd;

  DiagonalMetric(double[] sd) {
    this.sd = sd.clone();
  }

  @Override
  public double[] velocity(double[] momentum) {
    double[] scaled = new double[sd.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = sd[i] * momentum[i];
    }
    return scaled;
  }

  @Override
  public double[] whiten(double[] gradient) {
    return velocity(gradient);
  }

  @Override
  public Metric adapted(List<Point> points, Runnable checkpoint) {
    double[] better = new double[sd.length];
    Arrays.setAll(
        better,
        i -> {
          double old = sd[i] * sd[i];
          double ofPositions = squares(points, point -> point.position[i]) + MEMORY * old;
          double ofGradients = squares(points, point -> point.gradient[i]) + MEMORY / old;
          return Math.sqrt(Math.sqrt(ofPositions / ofGradients));
        });
    return new DiagonalMetric(better);
  }

  private static double squares(List<Point> points, ToDoubleFunction<Point> value) {
    return points.size()
        * StatUtils.populationVariance(points.stream().mapToDouble(value).toArray());
  }
}
