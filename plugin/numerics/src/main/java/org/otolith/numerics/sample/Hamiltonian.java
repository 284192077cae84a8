package org.otolith.numerics.sample;

import org.apache.commons.rng.UniformRandomProvider;

/** A particle on the potential, and the leapfrog steps that move it. For one thread. */
record Hamiltonian(Potential potential, Metric metric) {
  /** The particle's state. Its arrays are never changed. */
  static final class State {
    final Point point;
    final double[] momentum;
    private final double[] slope;

    /** Potential plus kinetic energy; infinite where either is not a number. */
    final double energy;

    private State(Point point, double[] momentum, double[] slope) {
      this.point = point;
      this.momentum = momentum;
      this.slope = slope;
      double squares = 0;
      for (double component : momentum) {
        squares += component * component;
      }
      double total = point.potential + squares / 2;
      this.energy = Double.isFinite(total) ? total : Double.POSITIVE_INFINITY;
    }
  }

  State at(Point point, double[] momentum) {
    return new State(point, momentum, metric.whiten(point.gradient));
  }

  /** At a point, with a fresh momentum. */
  State launch(Point point, UniformRandomProvider random) {
    return at(point, Normals.vector(point.position.length, random));
  }

  /** One step, forwards in time if its size is positive. */
  State leapfrog(State from, double step) {
    double[] momentum = new double[from.momentum.length];
    for (int i = 0; i < momentum.length; i++) {
      momentum[i] = from.momentum[i] - step / 2 * from.slope[i];
    }
    double[] position = metric.velocity(momentum);
    double[] before = from.point.position;
    for (int i = 0; i < position.length; i++) {
      position[i] = before[i] + step * position[i];
    }
    Point point = new Point(potential, position);
    double[] slope = metric.whiten(point.gradient);
    for (int i = 0; i < momentum.length; i++) {
      momentum[i] -= step / 2 * slope[i];
    }
    return new State(point, momentum, slope);
  }
}
