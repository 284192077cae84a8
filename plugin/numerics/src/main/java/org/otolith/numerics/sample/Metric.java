package org.otolith.numerics.sample;

import java.util.List;

/**
 * The inverse mass matrix L·Lᵀ, an estimate of the posterior's covariance. Momenta are kept in the
 * coordinates that L whitens, where they are standard normal. Immutable.
 */
interface Metric {
  /** L·momentum. */
  double[] velocity(double[] momentum);

  /** Lᵀ·gradient. */
  double[] whiten(double[] gradient);

  /**
   * A better metric, from warm-up draws. It is the geometric mean of the covariance of their
   * positions and the inverse covariance of their gradients. For a normal posterior the sampling
   * errors of the two cancel, so a few draws are enough.
   */
  Metric adapted(List<Point> points, Runnable checkpoint);
}
