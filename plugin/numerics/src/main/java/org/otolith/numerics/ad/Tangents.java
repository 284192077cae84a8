package org.otolith.numerics.ad;

import java.util.Arrays;

/** Jacobians by a forward sweep of many directions at once, and Hessians by its reverse. */
final class Tangents {
  private static final int BLOCK = 64;

  private final Replay replay;
  private final Program program;
  private final double[][] tangent;
  private final double[][] cotangent;

  Tangents(Replay replay) {
    this.replay = replay;
    this.program = replay.program;
    int width = Math.min(BLOCK, program.inputs);
    this.tangent = new double[program.size][width];
    this.cotangent = new double[program.size][width];
  }

  double[][] jacobian() {
    int n = program.inputs;
    double[][] jacobian = new double[program.results.length][n];
    for (int start = 0; start < n; start += BLOCK) {
      forward(start);
      for (int r = 0; r < jacobian.length; r++) {
        System.arraycopy(
            tangent[program.results[r]], 0, jacobian[r], start, Math.min(BLOCK, n - start));
      }
    }
    return jacobian;
  }

  double[][] hessian(Runnable checkpoint) {
    int n = program.inputs;
    double[][] hessian = new double[n][n];
    for (int start = 0; start < n; start += BLOCK) {
      checkpoint.run();
      forward(start);
      reverse();
      for (int i = 0; i < n; i++) {
        for (int j = start; j <= i && j < start + BLOCK; j++) {
          hessian[i][j] = cotangent[i][j - start];
          hessian[j][i] = hessian[i][j];
        }
      }
    }
    return hessian;
  }

  private void forward(int start) {
    for (int i = 0; i < program.size; i++) {
      Arrays.fill(tangent[i], 0);
      Arrays.fill(cotangent[i], 0);
      if (i < program.inputs && i >= start && i < start + BLOCK) {
        tangent[i][i - start] = 1;
      }
      for (int e = program.first[i]; e < program.first[i + 1]; e++) {
        add(tangent[i], replay.partial[e], tangent[program.argument[e]]);
      }
    }
  }

  private void reverse() {
    for (int i = program.size - 1; i >= program.inputs; i--) {
      Op op = program.op[i];
      double weight = replay.adjoint[i];
      for (int e = program.first[i]; e < program.first[i + 1]; e++) {
        int a = program.argument[e];
        double c = program.coefficient[e];
        if (weight != 0 || Double.isFinite(replay.partial[e])) {
          add(cotangent[a], replay.partial[e], cotangent[i]);
        }
        if (weight != 0 && op.isUnary()) {
          double u = c * replay.value[a] + program.offset[i];
          double curvature = op.curvature(u, replay.value[i], program.constant[i]);
          add(cotangent[a], weight * c * c * curvature, tangent[a]);
        } else if (op == Op.MULTIPLY || op == Op.DOT) {
          int partner = program.first[i] + ((e - program.first[i]) ^ 1);
          add(cotangent[a], weight * c, tangent[program.argument[partner]]);
        }
      }
    }
  }

  private static void add(double[] target, double factor, double[] source) {
    if (factor != 0) {
      for (int j = 0; j < target.length; j++) {
        target[j] += factor * source[j];
      }
    }
  }
}
