package org.otolith.numerics.ad;

import java.util.Arrays;

/**
 * The root of an equation as a differentiable number, such as the F that gives a catch.
 *
 * <p>Each replay finds the root in plain doubles, by Newton's method inside a shrinking bracket.
 * Two recorded steps x − g(x)/g′, with g′ held at its value at the root, then leave the value alone
 * and give it the first and second derivatives of the implicit function.
 */
public final class Roots {
  private static final int MAX_STEPS = 200;
  private static final double TOLERANCE = 1e-13;

  private Roots() {}

  /** An equation g(x, given) = 0. */
  @FunctionalInterface
  public interface Equation {
    /** g. Every number that is not constant must come through {@code given}, not be captured. */
    Var residual(Var x, Var[] given);
  }

  /**
   * The root between two finite limits, or NaN if the residual has the same sign at both.
   *
   * @param guess where the search starts; a good one only saves time
   * @param given the numbers that the equation depends on
   */
  public static Var solve(Equation equation, Var guess, double lower, double upper, Var... given) {
    Tape tape =
        Tape.record(
            given.length + 1,
            (x, outputs) -> equation.residual(x[0], Arrays.copyOfRange(x, 1, x.length)));
    Var root =
        Vars.opaque(
            () -> {
              Workspace workspace = tape.workspace();
              return point -> search(workspace, point, lower, upper);
            },
            prepend(guess, given));
    if (Vars.graphOf(given) == null) {
      return root;
    }
    Var inverseSlope =
        Vars.opaque(
            () -> {
              Workspace workspace = tape.workspace();
              double[] gradient = new double[tape.inputs()];
              return point -> {
                workspace.gradient(point, gradient);
                return 1 / gradient[0];
              };
            },
            prepend(root, given));
    for (int step = 0; step < 2; step++) {
      root = root.minus(equation.residual(root, given.clone()).times(inverseSlope));
    }
    return root;
  }

  private static Var[] prepend(Var head, Var[] tail) {
    return Vars.vector(tail.length + 1, i -> i == 0 ? head : tail[i - 1]);
  }

  private static double search(Workspace equation, double[] point, double lower, double upper) {
    double guess = point[0];
    point[0] = lower;
    double atLower = equation.value(point);
    point[0] = upper;
    double atUpper = equation.value(point);
    if (atLower == 0 || atUpper == 0) {
      return atLower == 0 ? lower : upper;
    }
    if (Math.signum(atLower) * Math.signum(atUpper) != -1) {
      return Double.NaN;
    }
    point[0] = guess > lower && guess < upper ? guess : (lower + upper) / 2;
    return refine(equation, point, lower, upper, atLower < 0);
  }

  private static double refine(
      Workspace equation, double[] point, double lower, double upper, boolean rising) {
    double[] gradient = new double[point.length];
    double low = lower;
    double high = upper;
    double lastStep = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      double x = point[0];
      double residual = equation.gradient(point, gradient);
      if (residual == 0 || Double.isNaN(residual)) {
        return x + residual;
      }
      if ((residual < 0) == rising) {
        low = x;
      } else {
        high = x;
      }
      double next = x - residual / gradient[0];
      boolean settled = Math.abs(next - x) <= TOLERANCE * Math.abs(x);
      if (settled && Double.isFinite(gradient[0])) {
        return next;
      }
      if (!(next > low && next < high && Math.abs(next - x) < 0.75 * lastStep)) {
        next = (low + high) / 2;
      }
      if (high - low <= TOLERANCE * Math.abs(next)) {
        return next;
      }
      lastStep = Math.abs(next - x);
      point[0] = next;
    }
    return point[0];
  }
}
