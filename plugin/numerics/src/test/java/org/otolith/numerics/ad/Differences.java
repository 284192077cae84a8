package org.otolith.numerics.ad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Function;

/** Checks a recorded function against plain arithmetic and central differences. */
final class Differences {
  private static final double STEP = 1e-5;
  private static final double TOLERANCE = 2e-6;

  private Differences() {}

  static void check(Function<Var[], Var> function, double... x) {
    Workspace workspace =
        Tape.record(
                x.length,
                (inputs, outputs) -> {
                  Var result = function.apply(inputs);
                  outputs.report("result", result);
                  return result;
                })
            .workspace();
    double plain = function.apply(Var.of(x)).value();
    double[] gradient = new double[x.length];
    assertEquals(plain, workspace.value(x), 1e-11 * (1 + Math.abs(plain)), "value");
    assertEquals(workspace.value(x), workspace.gradient(x, gradient), "value with gradient");
    double[][] hessian = workspace.hessian(x);
    double[] jacobian = workspace.jacobian("result", x)[0];
    for (int i = 0; i < x.length; i++) {
      double[] above = new double[x.length];
      double[] below = new double[x.length];
      double rise =
          workspace.gradient(shift(x, i, STEP), above)
              - workspace.gradient(shift(x, i, -STEP), below);
      close(rise / (2 * STEP), gradient[i], plain, "gradient " + i);
      assertEquals(gradient[i], jacobian[i], 1e-10 * (1 + Math.abs(gradient[i])), "Jacobian " + i);
      for (int j = 0; j < x.length; j++) {
        close((above[j] - below[j]) / (2 * STEP), hessian[i][j], gradient[j], "H " + i + "," + j);
      }
    }
  }

  private static void close(double expected, double actual, double differenced, String what) {
    double rounding = 1e-14 * Math.abs(differenced) / STEP;
    assertEquals(expected, actual, TOLERANCE * (1 + Math.abs(expected)) + rounding, what);
    assertEquals(true, Double.isFinite(actual), what);
  }

  private static double[] shift(double[] x, int i, double by) {
    double[] shifted = x.clone();
    shifted[i] += by;
    return shifted;
  }
}
