package org.otolith.numerics.sample;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.otolith.numerics.sample.Hamiltonian.State;

/** One Markov chain with its own random numbers. One thread uses it at a time. */
final class Chain {
  /** Chains start this many standard errors apart, so that R̂ can tell if they fail to meet. */
  private static final double SPREAD = 2;

  /** A start is drawn in while its potential is higher than this for each parameter. */
  private static final double HIGHEST_START = 2 * SPREAD * SPREAD;

  private static final int MOST_HALVINGS = 60;

  private final Potential potential;
  private final Plan plan;
  private final UniformRandomProvider random;
  private final Progress progress;
  private final List<double[]> kept = new ArrayList<>();
  private final List<Iteration> iterations = new ArrayList<>();
  private Point point;
  private double stepSize = 1;

  Chain(
      Potential potential,
      double[] centre,
      Plan plan,
      UniformRandomProvider random,
      Progress progress) {
    this.potential = potential;
    this.plan = plan;
    this.random = random;
    this.progress = progress;
    this.point = new Point(potential, centre);
    if (!point.isFinite()) {
      throw new IllegalArgumentException("The density is zero or not a number at the start");
    }
  }

  /** Moves to a random start around the centre. */
  void scatter(Metric metric) {
    double[] offset = metric.velocity(Normals.vector(point.position.length, random));
    double ceiling = point.potential + HIGHEST_START * (offset.length + 1);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      double[] position = point.position.clone();
      for (int i = 0; i < position.length; i++) {
        position[i] += Math.scalb(SPREAD, -halving) * offset[i];
      }
      Point moved = new Point(potential, position);
      if (moved.isFinite() && moved.potential < ceiling) {
        point = moved;
        return;
      }
    }
  }

  /** Runs while tuning the step size, and returns the points visited. */
  List<Point> warmUp(Metric metric, int length, int maxDepth) {
    Hamiltonian hamiltonian = new Hamiltonian(potential, metric);
    StepSize tuning = new StepSize(firstStepSize(hamiltonian), plan.acceptance());
    List<Point> visited = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      tuning.learn(iterate(hamiltonian, tuning.current(), maxDepth).acceptance());
      visited.add(point);
    }
    stepSize = tuning.settled();
    return visited;
  }

  double stepSize() {
    return stepSize;
  }

  /** Makes the draws, each from this many iterations. */
  void sample(Metric metric, double size, int thin) {
    Hamiltonian hamiltonian = new Hamiltonian(potential, metric);
    while (kept.size() < plan.draws()) {
      Iteration iteration = iterate(hamiltonian, size, plan.maxDepth());
      for (int skipped = 1; skipped < thin; skipped++) {
        iteration = iterate(hamiltonian, size, plan.maxDepth()).after(iteration);
      }
      iterations.add(iteration);
      kept.add(point.position);
    }
  }

  /** Keeps every second draw, which leaves room for as long a run again. */
  void halveDraws() {
    int half = kept.size() / 2;
    for (int d = 0; d < half; d++) {
      kept.set(d, kept.get(2 * d + 1));
      iterations.set(d, iterations.get(2 * d + 1).after(iterations.get(2 * d)));
    }
    kept.subList(half, kept.size()).clear();
    iterations.subList(half, iterations.size()).clear();
  }

  /** The positions of the draws. */
  List<double[]> kept() {
    return kept;
  }

  /** How each draw was made. */
  List<Iteration> iterations() {
    return iterations;
  }

  private Iteration iterate(Hamiltonian hamiltonian, double size, int maxDepth) {
    State start = hamiltonian.launch(point, random);
    Trajectory trajectory =
        new Trajectory(hamiltonian, start, size, plan.halvings(), random, progress::check);
    Iteration iteration = trajectory.run(maxDepth);
    point = trajectory.draw();
    progress.advance();
    return iteration;
  }

  /** The largest halving of four times the last size at which one step keeps its energy. */
  private double firstStepSize(Hamiltonian hamiltonian) {
    State start = hamiltonian.launch(point, random);
    double size = 4 * stepSize;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, size /= 2) {
      double error = Math.abs(hamiltonian.leapfrog(start, size).energy - start.energy);
      if (StrictMath.exp(-error) > plan.acceptance()) {
        break;
      }
    }
    return size;
  }
}
