package org.otolith.numerics.sample;

import java.util.List;

/**
 * A metric of a whole covariance matrix.
 *
 * <p>Its products are the main cost of a large model, so they are done in single precision. That
 * costs the sampler no exactness: a leapfrog step is reversible and keeps volume for any velocity
 * that is an odd function of the momentum, and any force that depends on the position alone.
 */
final class DenseMetric implements Metric {
  /** The old metric counts for this many draws, and a share of one for each parameter. */
  private static final double MEMORY = 5;

  private static final double MEMORY_A_PARAMETER = 0.1;

  private final Symmetric covariance;
  private final Symmetric precision;

  /** L by rows and by columns, so that both products run along arrays. */
  private final float[][] rows;

  private final float[][] columns;

  DenseMetric(Symmetric precision, Runnable checkpoint) {
    this.precision = precision;
    double[][] root = precision.inverseRoot(checkpoint);
    this.covariance = Symmetric.crossProduct(root, checkpoint);
    int n = root.length;
    this.rows = new float[n][n];
    this.columns = new float[n][n];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i <= j; i++) {
        columns[j][i] = (float) root[j][i];
        rows[i][j] = columns[j][i];
      }
    }
  }

  @Override
  public double[] velocity(double[] momentum) {
    return combine(columns, momentum, false);
  }

  @Override
  public double[] whiten(double[] gradient) {
    return combine(rows, gradient, true);
  }

  /** Σ weight·line, where line k is zero before, or else after, its k-th element. */
  private static double[] combine(float[][] lines, double[] weights, boolean zeroBefore) {
    int n = weights.length;
    float[] sum = new float[n];
    int k = 0;
    for (; k + 4 <= n; k += 4) {
      addFour(sum, lines, weights, k, zeroBefore ? k : 0, zeroBefore ? n : k + 4);
    }
    for (; k < n; k++) {
      float weight = (float) weights[k];
      float[] line = lines[k];
      for (int i = zeroBefore ? k : 0; i < n; i++) {
        sum[i] += weight * line[i];
      }
    }
    double[] result = new double[n];
    for (int i = 0; i < n; i++) {
      result[i] = sum[i];
    }
    return result;
  }

  private static void addFour(
      float[] sum, float[][] lines, double[] weights, int k, int from, int to) {
    float[] a = lines[k];
    float[] b = lines[k + 1];
    float[] c = lines[k + 2];
    float[] d = lines[k + 3];
    float wa = (float) weights[k];
    float wb = (float) weights[k + 1];
    float wc = (float) weights[k + 2];
    float wd = (float) weights[k + 3];
    for (int i = from; i < to; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  @Override
  public Metric adapted(List<Point> points, Runnable checkpoint) {
    double memory = MEMORY + MEMORY_A_PARAMETER * rows.length;
    double total = points.size() + memory;
    Symmetric ofPositions =
        scatter(points.stream().map(point -> point.position).toList(), checkpoint)
            .blend(1 / total, covariance, memory / total);
    Symmetric ofGradients =
        scatter(points.stream().map(point -> point.gradient).toList(), checkpoint)
            .blend(1 / total, precision, memory / total);
    try {
      return new DenseMetric(
          ofGradients.geometricMeanWithInverse(ofPositions, checkpoint), checkpoint);
    } catch (Symmetric.NotPositiveDefinite e) {
      // Rounding can do this when a chain has run far out. The old metric is still a valid one.
      return this;
    }
  }

  private static Symmetric scatter(List<double[]> vectors, Runnable checkpoint) {
    int n = vectors.get(0).length;
    double[] mean = new double[n];
    for (double[] vector : vectors) {
      for (int i = 0; i < n; i++) {
        mean[i] += vector[i] / vectors.size();
      }
    }
    double[][] centred = new double[vectors.size()][n];
    for (int k = 0; k < centred.length; k++) {
      for (int i = 0; i < n; i++) {
        centred[k][i] = vectors.get(k)[i] - mean[i];
      }
    }
    return Symmetric.crossProduct(centred, checkpoint);
  }
}
