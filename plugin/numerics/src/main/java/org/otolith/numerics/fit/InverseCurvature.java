package org.otolith.numerics.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * An approximate inverse Hessian: a factored, damped, exact Hessian, corrected by BFGS for the
 * steps taken since (the two-loop recursion of Nocedal, 1980).
 */
final class InverseCurvature {
  private final Cholesky base;
  private final List<double[]> steps = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();

  InverseCurvature(Cholesky base) {
    this.base = base;
  }

  /** Takes in a step and the change of gradient over it, if the function curved upwards. */
  void learn(double[] step, double[] change) {
    double curvature = Vectors.dot(step, change);
    if (curvature > 0 && Double.isFinite(1 / curvature)) {
      // Scaled so that step·change = 1.
      double factor = 1 / Math.sqrt(curvature);
      for (int i = 0; i < step.length; i++) {
        step[i] *= factor;
        change[i] *= factor;
      }
      steps.add(step);
      changes.add(change);
    }
  }

  /** Replaces v by the inverse Hessian times v. */
  void apply(double[] v) {
    double[] shares = new double[steps.size()];
    for (int k = shares.length - 1; k >= 0; k--) {
      shares[k] = Vectors.dot(steps.get(k), v);
      Vectors.add(v, -shares[k], changes.get(k));
    }
    base.solve(v);
    for (int k = 0; k < shares.length; k++) {
      Vectors.add(v, shares[k] - Vectors.dot(changes.get(k), v), steps.get(k));
    }
  }

  /**
   * A step that lowers the quadratic model and lies between low ≤ 0 and high ≥ 0. It heads for the
   * model's minimum; whenever an element meets its limit it stays there, and the rest head for
   * their minimum given that.
   */
  double[] stepWithin(double[] gradient, double[] low, double[] high) {
    int n = gradient.length;
    double[] target = new double[n];
    Vectors.add(target, -1, gradient);
    apply(target);
    double[] reached = new double[n];
    boolean[] held = new boolean[n];
    List<double[]> columns = new ArrayList<>();
    while (true) {
      int blocking = -1;
      double share = 1;
      for (int i = 0; i < n; i++) {
        if (target[i] < low[i] || target[i] > high[i]) {
          double limit = target[i] < low[i] ? low[i] : high[i];
          double until = (limit - reached[i]) / (target[i] - reached[i]);
          if (blocking < 0 || until < share) {
            blocking = i;
            share = until;
          }
        }
      }
      if (blocking < 0) {
        return target;
      }
      for (int i = 0; i < n; i++) {
        reached[i] += share * (target[i] - reached[i]);
      }
      reached[blocking] = target[blocking] < low[blocking] ? low[blocking] : high[blocking];
      double[] column = conditionalColumn(blocking, columns, n);
      if (!Vectors.isFinite(column)) {
        return reached;
      }
      columns.add(column);
      held[blocking] = true;
      Vectors.add(target, (reached[blocking] - target[blocking]) / column[blocking], column);
      for (int i = 0; i < n; i++) {
        target[i] = held[i] ? reached[i] : target[i];
      }
    }
  }

  /** The next column of the Cholesky factor of the inverse, pivoting on the held elements. */
  private double[] conditionalColumn(int index, List<double[]> earlier, int n) {
    double[] column = new double[n];
    column[index] = 1;
    apply(column);
    for (double[] other : earlier) {
      Vectors.add(column, -other[index], other);
    }
    double pivot = Math.sqrt(column[index]);
    for (int i = 0; i < n; i++) {
      column[i] /= pivot;
    }
    return column;
  }
}
