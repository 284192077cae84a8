package org.otolith.numerics.ad;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Replays a {@link Tape}. Not for sharing between threads. Values and gradients allocate nothing.
 * Outside the function's domain the results are NaN or infinite; nothing is thrown.
 */
public final class Workspace {
  private final Tape tape;
  private final Replay objective;
  private final Map<String, Replay> outputs = new HashMap<>();
  private @Nullable Tangents tangents;

  Workspace(Tape tape, Program objective) {
    this.tape = tape;
    this.objective = new Replay(objective);
  }

  /** The function's value. */
  public double value(double[] x) {
    objective.forward(x, false);
    return objective.result(0);
  }

  /** Fills in the gradient and returns the function's value. */
  public double gradient(double[] x, double[] gradient) {
    objective.forward(x, true);
    objective.reverse();
    System.arraycopy(objective.adjoint, 0, gradient, 0, x.length);
    return objective.result(0);
  }

  /** The exact matrix of second derivatives. */
  public double[][] hessian(double[] x) {
    return hessian(x, () -> {});
  }

  /** As {@link #hessian(double[])}, calling a checkpoint now and then, which may throw to stop. */
  public double[][] hessian(double[] x, Runnable checkpoint) {
    objective.forward(x, true);
    objective.reverse();
    if (tangents == null) {
      tangents = new Tangents(objective, true);
    }
    return tangents.hessian(checkpoint);
  }

  /** The values of a named output. */
  public double[] output(String name, double[] x) {
    Replay replay = replayOf(name);
    replay.forward(x, false);
    double[] values = new double[replay.program.results.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = replay.result(i);
    }
    return values;
  }

  /** The derivatives of a named output: a row for each element, a column for each input. */
  public double[][] jacobian(String name, double[] x) {
    Replay replay = replayOf(name);
    replay.forward(x, true);
    return new Tangents(replay, false).jacobian();
  }

  private Replay replayOf(String name) {
    return outputs.computeIfAbsent(name, key -> new Replay(tape.output(key)));
  }
}
