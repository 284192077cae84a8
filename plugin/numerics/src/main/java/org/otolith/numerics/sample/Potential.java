package org.otolith.numerics.sample;

/** Minus the log of a density over all real vectors, up to a constant. For one thread. */
@FunctionalInterface
interface Potential {
  /** Fills in the gradient and returns the value, which is not finite where the density is 0. */
  double gradient(double[] position, double[] gradient);
}
