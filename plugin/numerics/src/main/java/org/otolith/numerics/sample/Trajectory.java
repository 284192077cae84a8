package org.otolith.numerics.sample;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.otolith.numerics.sample.Hamiltonian.State;

/**
 * One No-U-Turn transition (Hoffman and Gelman 2014). The trajectory doubles in a random direction
 * until it turns back on itself, and the draw is taken from along it in proportion to exp(−energy)
 * (multinomial sampling, Betancourt 2017).
 *
 * <p>Where the posterior is locally narrow, a step is split into 2, 4, … parts until it keeps its
 * energy. A split step counts only if the step back would split alike, which keeps the sampler
 * exact. The acceptance probability that tunes the step size is that of the unsplit step.
 */
final class Trajectory {
  /** A rise in energy beyond this is a divergence. */
  private static final double DIVERGENCE = 1000;

  /** A step that changes the energy by more than this is taken again in halves. */
  private static final double TOLERANCE = 2;

  private final Hamiltonian hamiltonian;
  private final UniformRandomProvider random;
  private final Runnable checkpoint;
  private final State start;
  private final double stepSize;
  private final int mostHalvings;
  private State chosen;
  private int depth;
  private int steps;
  private int tries;
  private double acceptance;
  private boolean diverged;

  /** Successive states, from the {@code near} end to the {@code far} one, where it grows. */
  private static final class Stretch {
    final State near;
    final State far;
    final State draw;
    final double logWeight;
    final double[] momentumSum;

    Stretch(State near, State far, State draw, double logWeight, double[] momentumSum) {
      this.near = near;
      this.far = far;
      this.draw = draw;
      this.logWeight = logWeight;
      this.momentumSum = momentumSum;
    }

    Stretch reversed() {
      return new Stretch(far, near, draw, logWeight, momentumSum);
    }
  }

  Trajectory(
      Hamiltonian hamiltonian,
      State start,
      double stepSize,
      int mostHalvings,
      UniformRandomProvider random,
      Runnable checkpoint) {
    this.hamiltonian = hamiltonian;
    this.start = start;
    this.stepSize = stepSize;
    this.mostHalvings = mostHalvings;
    this.random = random;
    this.checkpoint = checkpoint;
    this.chosen = start;
  }

  /** Grows the trajectory to its end. */
  Iteration run(int maxDepth) {
    Stretch whole = new Stretch(start, start, start, 0, start.momentum);
    double step = stepSize;
    while (whole != null && depth < maxDepth) {
      if (random.nextBoolean()) {
        whole = whole.reversed();
        step = -step;
      }
      Stretch added = grow(whole.far, step, depth);
      if (added == null) {
        break;
      }
      depth++;
      // Favouring the new half over the old one moves the draw further, and keeps the balance.
      if (random.nextDouble() < StrictMath.exp(added.logWeight - whole.logWeight)) {
        chosen = added.draw;
      }
      whole = join(whole, added);
    }
    return new Iteration(
        stepSize,
        depth,
        steps,
        diverged ? 1 : 0,
        acceptance / tries,
        chosen.energy,
        chosen.point.potential);
  }

  Point draw() {
    return chosen.point;
  }

  /** The next 2^doublings states, or null if they diverge or turn. */
  private @Nullable Stretch grow(State from, double step, int doublings) {
    if (doublings == 0) {
      return advance(from, step);
    }
    Stretch first = grow(from, step, doublings - 1);
    if (first == null) {
      return null;
    }
    Stretch second = grow(first.far, step, doublings - 1);
    return second == null ? null : join(first, second);
  }

  /** One step, in as few parts as keep the energy. Null if it diverges or cannot be retraced. */
  private @Nullable Stretch advance(State from, double step) {
    State state = integrate(from, step, 0);
    double whole = state.energy - start.energy;
    acceptance += whole > 0 ? StrictMath.exp(-whole) : 1;
    tries++;
    int halvings = 0;
    while (halvings < mostHalvings && !keepsEnergy(from, state)) {
      state = integrate(from, step, ++halvings);
    }
    double rise = state.energy - start.energy;
    diverged = rise > DIVERGENCE;
    if (diverged) {
      return null;
    }
    // Balance needs the step back to choose the same number of parts.
    for (int fewer = 0; fewer < halvings; fewer++) {
      if (keepsEnergy(state, integrate(state, -step, fewer))) {
        return null;
      }
    }
    return new Stretch(state, state, state, -rise, state.momentum);
  }

  private static boolean keepsEnergy(State from, State to) {
    return Math.abs(to.energy - from.energy) <= TOLERANCE;
  }

  private State integrate(State from, double step, int halvings) {
    State state = from;
    for (int part = 0; part < 1 << halvings && Double.isFinite(state.energy); part++) {
      if (steps++ % 16 == 0) {
        checkpoint.run();
      }
      state = hamiltonian.leapfrog(state, Math.scalb(step, -halvings));
    }
    return state;
  }

  /** The two as one, or null if that turns, as a whole or across the seam. */
  private @Nullable Stretch join(Stretch first, Stretch second) {
    if (turns(first.near, second.far, first.momentumSum, second.momentumSum)
        || (first.near != first.far
            && (turns(first.near, second.near, first.momentumSum, second.near.momentum)
                || turns(first.far, second.far, first.far.momentum, second.momentumSum)))) {
      return null;
    }
    double[] sum = new double[first.momentumSum.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = first.momentumSum[i] + second.momentumSum[i];
    }
    boolean secondHeavier = second.logWeight > first.logWeight;
    Stretch heavy = secondHeavier ? second : first;
    Stretch light = secondHeavier ? first : second;
    double ratio = StrictMath.exp(light.logWeight - heavy.logWeight);
    State draw = random.nextDouble() * (1 + ratio) < 1 ? heavy.draw : light.draw;
    return new Stretch(
        first.near, second.far, draw, heavy.logWeight + StrictMath.log1p(ratio), sum);
  }

  /** Whether either end moves against a + b, the sum of the momenta from one to the other. */
  private static boolean turns(State one, State other, double[] a, double[] b) {
    double alongOne = 0;
    double alongOther = 0;
    for (int i = 0; i < a.length; i++) {
      double sum = a[i] + b[i];
      alongOne += one.momentum[i] * sum;
      alongOther += other.momentum[i] * sum;
    }
    return alongOne <= 0 || alongOther <= 0;
  }
}
