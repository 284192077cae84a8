package org.otolith.numerics.sample;

import java.util.Arrays;

/**
 * An immutable symmetric matrix, of which only the lower triangle is read. Unlike those of Commons
 * Math, its operations can be cancelled part way, and their loops are ones that the JIT vectorises.
 */
final class Symmetric {
  private static final int MOST_HALVINGS = 12;

  /** Two matrices are taken as one when their diagonals are this close. */
  private static final double SAME = 0.02;

  private final double[][] lower;

  /** Thrown by operations that need a positive definite matrix. */
  static final class NotPositiveDefinite extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Takes the array for its own. */
  Symmetric(double[][] lower) {
    this.lower = lower;
  }

  /** Σ v·vᵀ over the vectors. */
  static Symmetric crossProduct(double[][] vectors, Runnable checkpoint) {
    int n = vectors.length == 0 ? 0 : vectors[0].length;
    double[][] sum = triangle(n);
    int block = 32;
    for (int first = 0; first < vectors.length; first += block) {
      checkpoint.run();
      for (int i = 0; i < n; i++) {
        for (int k = first; k < Math.min(first + block, vectors.length); k++) {
          add(sum[i], vectors[k][i], vectors[k], 0, i + 1);
        }
      }
    }
    return new Symmetric(sum);
  }

  private static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    return rows;
  }

  double get(int i, int j) {
    return lower[Math.max(i, j)][Math.min(i, j)];
  }

  /** weight·this + otherWeight·other. */
  Symmetric blend(double weight, Symmetric other, double otherWeight) {
    double[][] sum = triangle(lower.length);
    for (int i = 0; i < sum.length; i++) {
      add(sum[i], weight, lower[i], 0, i + 1);
      add(sum[i], otherWeight, other.lower[i], 0, i + 1);
    }
    return new Symmetric(sum);
  }

  Symmetric inverse(Runnable checkpoint) {
    return crossProduct(inverseRoot(checkpoint), checkpoint);
  }

  /** The lower triangular W for which WᵀW is the inverse of this. */
  double[][] inverseRoot(Runnable checkpoint) {
    int n = lower.length;
    double[][] upper = new double[n][n];
    double[][] root = new double[n][n];
    for (int i = 0; i < n; i++) {
      checkpoint.run();
      for (int j = i; j < n; j++) {
        upper[i][j] = lower[j][i];
      }
      root[i][i] = 1;
      for (int k = 0; k < i; k++) {
        add(upper[i], -upper[k][i], upper[k], i, n);
        add(root[i], -upper[k][i], root[k], 0, k + 1);
      }
      if (!(upper[i][i] > 0 && Double.isFinite(upper[i][i]))) {
        throw new NotPositiveDefinite();
      }
      double scale = 1 / Math.sqrt(upper[i][i]);
      for (int j = 0; j < n; j++) {
        upper[i][j] *= scale;
        root[i][j] *= scale;
      }
    }
    return root;
  }

  /**
   * The geometric mean of this and the inverse of another. As for numbers, it is the common limit
   * of repeated arithmetic and harmonic means.
   */
  Symmetric geometricMeanWithInverse(Symmetric other, Runnable checkpoint) {
    Symmetric arithmetic = this;
    Symmetric inverseHarmonic = other;
    for (int halving = 1; ; halving++) {
      Symmetric harmonic = inverseHarmonic.inverse(checkpoint);
      Symmetric next = arithmetic.blend(0.5, harmonic, 0.5);
      if (halving == MOST_HALVINGS || (halving > 2 && next.isCloseTo(harmonic))) {
        return next;
      }
      inverseHarmonic = inverseHarmonic.blend(0.5, arithmetic.inverse(checkpoint), 0.5);
      arithmetic = next;
    }
  }

  private boolean isCloseTo(Symmetric other) {
    for (int i = 0; i < lower.length; i++) {
      if (Math.abs(lower[i][i] / other.lower[i][i] - 1) > SAME) {
        return false;
      }
    }
    return true;
  }

  private static void add(double[] sum, double weight, double[] line, int from, int to) {
    if (weight != 0) {
      for (int j = from; j < to; j++) {
        sum[j] += weight * line[j];
      }
    }
  }
}
