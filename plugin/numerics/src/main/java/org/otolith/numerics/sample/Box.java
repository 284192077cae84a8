package org.otolith.numerics.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.otolith.numerics.fit.Parameter;

/**
 * Maps unbounded coordinates onto bounded parameters: by the logistic function between two bounds,
 * and by the exponential beside one. With its Jacobian, the density of the parameters is unchanged.
 */
final class Box {
  /** A bound this many scales away is never reached, and mapping onto it would lose digits. */
  private static final double OUT_OF_REACH = 1e8;

  private final double[] lower;
  private final double[] upper;

  /** A parameter's value and slope by its coordinate, and the first derivative of log |slope|. */
  private record Image(double value, double slope, double bend) {}

  Box(List<Parameter> parameters, double[] near) {
    this.lower = new double[near.length];
    this.upper = new double[near.length];
    for (int i = 0; i < near.length; i++) {
      Parameter parameter = parameters.get(i);
      double reach = OUT_OF_REACH * parameter.scale();
      lower[i] = near[i] - parameter.lower() < reach ? parameter.lower() : Double.NEGATIVE_INFINITY;
      upper[i] = parameter.upper() - near[i] < reach ? parameter.upper() : Double.POSITIVE_INFINITY;
    }
  }

  private boolean isBounded(int i) {
    return Double.isFinite(lower[i]) || Double.isFinite(upper[i]);
  }

  private Image image(int i, double coordinate) {
    if (!isBounded(i)) {
      return new Image(coordinate, 1, 0);
    }
    double width = upper[i] - lower[i];
    if (Double.isFinite(width)) {
      double share = 1 / (1 + Math.exp(Math.abs(coordinate)));
      double slope = width * share * (1 - share);
      return coordinate < 0
          ? new Image(lower[i] + width * share, slope, 1 - 2 * share)
          : new Image(upper[i] - width * share, slope, 2 * share - 1);
    }
    double gap = Math.exp(coordinate);
    return Double.isFinite(lower[i])
        ? new Image(lower[i] + gap, gap, 1)
        : new Image(upper[i] - gap, -gap, 1);
  }

  double[] values(double[] coordinates) {
    double[] values = new double[coordinates.length];
    Arrays.setAll(values, i -> image(i, coordinates[i]).value());
    return values;
  }

  /** The coordinates of these values, first moved in from a bound by about a standard error. */
  double[] coordinates(double[] values, double[] gradient, double[][] hessian) {
    double[] coordinates = values.clone();
    for (int i = 0; i < values.length; i++) {
      if (isBounded(i)) {
        double firmness = Math.abs(gradient[i]) + Math.sqrt(Math.abs(hessian[i][i]));
        double margin = Math.min(firmness > 0 ? 0.5 / firmness : 1, (upper[i] - lower[i]) / 20);
        double value = Math.max(lower[i] + margin, Math.min(upper[i] - margin, values[i]));
        double above = Double.isFinite(lower[i]) ? Math.log(value - lower[i]) : 0;
        double below = Double.isFinite(upper[i]) ? Math.log(upper[i] - value) : 0;
        coordinates[i] = Double.isFinite(lower[i]) ? above - below : below;
      }
    }
    return coordinates;
  }

  /** The Hessian by the coordinates, roughly, from the Hessian by the parameters. */
  double[][] curvature(double[] coordinates, double[][] hessian) {
    int n = coordinates.length;
    double[] slope = new double[n];
    Arrays.setAll(slope, i -> image(i, coordinates[i]).slope());
    double[][] curvature = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        curvature[i][j] = Double.isFinite(hessian[i][j]) ? slope[i] * hessian[i][j] * slope[j] : 0;
      }
      // The bounds alone give a coordinate about this much precision.
      curvature[i][i] += isBounded(i) ? 0.5 : 0;
    }
    return curvature;
  }

  /** The potential of the coordinates, for one thread, given that of the parameters. */
  Potential unbound(Potential bounded) {
    int[] mapped = IntStream.range(0, lower.length).filter(this::isBounded).toArray();
    double[] values = new double[lower.length];
    double[] slope = new double[lower.length];
    double[] bend = new double[lower.length];
    return (coordinates, gradient) -> {
      System.arraycopy(coordinates, 0, values, 0, values.length);
      double logJacobian = 0;
      for (int i : mapped) {
        Image image = image(i, coordinates[i]);
        values[i] = image.value();
        slope[i] = image.slope();
        bend[i] = image.bend();
        logJacobian += Math.log(Math.abs(slope[i]));
      }
      double potential = bounded.gradient(values, gradient);
      for (int i : mapped) {
        gradient[i] = gradient[i] * slope[i] - bend[i];
      }
      return potential - logJacobian;
    };
  }
}
