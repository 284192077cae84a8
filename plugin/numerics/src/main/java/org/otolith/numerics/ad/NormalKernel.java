package org.otolith.numerics.ad;

import java.util.Arrays;

/**
 * The numbers of a {@link Transition}: G(i, j) ∝ exp(ℓ), where ℓ = −d²/2v and d = point(i) −
 * mean(j). The derivative of G by mean(j) or by v is G times the derivative of ℓ less its average
 * over the column, so all derivatives are sums of G times powers of d.
 */
final class NormalKernel {
  /** Entries below exp(−100) of their column's largest are zero, which makes the matrix banded. */
  private static final double CUT = 100;

  final double[] points;
  final double[] means;
  final Banded matrix;
  double variance = Double.NaN;

  // The averages of d and of d² over each column.
  private final double[] meanGap;
  private final double[] meanSquare;

  NormalKernel(double[] points, int columns) {
    this.points = points;
    this.means = new double[columns];
    this.matrix = new Banded(points.length, columns);
    this.meanGap = new double[columns];
    this.meanSquare = new double[columns];
  }

  /** Fills in the matrix from the means and the variance. */
  void update() {
    for (int j = 0; j < means.length; j++) {
      if (variance > 0 && Double.isFinite(means[j])) {
        updateColumn(j);
      } else {
        Arrays.fill(matrix.reset(j, 0, points.length), Double.NaN);
      }
    }
  }

  private void updateColumn(int j) {
    double mean = means[j];
    int found = Arrays.binarySearch(points, mean);
    int nearest = Math.min(found < 0 ? -found - 1 : found, points.length - 1);
    if (nearest > 0 && mean - points[nearest - 1] < points[nearest] - mean) {
      nearest--;
    }
    double least = square(points[nearest] - mean);
    double most = least + 2 * CUT * variance;
    int from = nearest;
    int to = nearest + 1;
    while (from > 0 && square(points[from - 1] - mean) < most) {
      from--;
    }
    while (to < points.length && square(points[to] - mean) < most) {
      to++;
    }
    double[] column = matrix.reset(j, from, to);
    double factor = 0.5 / variance;
    double total = 0;
    for (int i = from; i < to; i++) {
      column[i] = Math.exp((least - square(points[i] - mean)) * factor);
      total += column[i];
    }
    double inverse = 1 / total;
    double first = 0;
    double second = 0;
    for (int i = from; i < to; i++) {
      double gap = points[i] - mean;
      column[i] *= inverse;
      first += column[i] * gap;
      second += column[i] * gap * gap;
    }
    meanGap[j] = first;
    meanSquare[j] = second;
  }

  /** The derivatives of Σᵢ weights(i)·G(i, j) by mean(j) and by the variance. */
  void slopes(int j, double[] weights, double[] result) {
    double[] column = matrix.columns[j];
    double mean = means[j];
    double gapAverage = meanGap[j];
    double squareAverage = meanSquare[j];
    double first = 0;
    double second = 0;
    for (int i = matrix.from[j]; i < matrix.to[j]; i++) {
      double gap = points[i] - mean;
      double weighted = weights[i] * column[i];
      first += weighted * (gap - gapAverage);
      second += weighted * (gap * gap - squareAverage);
    }
    result[0] = first / variance;
    result[1] = second / (2 * variance * variance);
  }

  /** Adds to y the change in column j that these changes in its mean and the variance make. */
  void addChange(int j, double ofMean, double ofVariance, double[] y) {
    double[] column = matrix.columns[j];
    double mean = means[j];
    double linear = ofMean / variance;
    double quadratic = ofVariance / (2 * variance * variance);
    double average = linear * meanGap[j] + quadratic * meanSquare[j];
    for (int i = matrix.from[j], end = matrix.to[j]; i < end; i++) {
      double gap = points[i] - mean;
      y[i] += column[i] * ((quadratic * gap + linear) * gap - average);
    }
  }

  /** The second derivatives of the same sum: by mean twice, by each once, by variance twice. */
  void curvatures(int j, double[] weights, double[] result) {
    double[] column = matrix.columns[j];
    double average = 0;
    for (int i = matrix.from[j]; i < matrix.to[j]; i++) {
      average += weights[i] * column[i];
    }
    Arrays.fill(result, 0);
    for (int i = matrix.from[j]; i < matrix.to[j]; i++) {
      double gap = points[i] - means[j];
      double byMean = (gap - meanGap[j]) / variance;
      double byVariance = (gap * gap - meanSquare[j]) / (2 * variance * variance);
      double weighted = (weights[i] - average) * column[i];
      result[0] += weighted * byMean * byMean;
      result[1] += weighted * byMean * (byVariance - 1 / variance);
      result[2] += weighted * byVariance * (byVariance - 2 / variance);
    }
  }

  private static double square(double x) {
    return x * x;
  }
}
