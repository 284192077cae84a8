package org.otolith.numerics.fit;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.otolith.numerics.work.Seeds;

/** Normal noise on starting values, with a standard deviation in units of each one's scale. */
record Jitter(double sd, long seed) {
  static final Jitter NONE = new Jitter(0, 0);

  /** No start is moved more than this share of the way to a bound. */
  private static final double SHARE_OF_WAY_TO_BOUND = 0.8;

  Jitter {
    if (!(sd >= 0 && Double.isFinite(sd))) {
      throw new IllegalArgumentException("A jitter cannot have the standard deviation " + sd);
    }
  }

  double[] apply(List<Parameter> parameters, double[] starts, int replicate) {
    double[] moved = starts.clone();
    if (sd == 0) {
      return moved;
    }
    UniformRandomProvider random = Seeds.generator(seed, replicate);
    for (int i = 0; i < moved.length; i++) {
      Parameter parameter = parameters.get(i);
      double normal = Math.sqrt(2) * Erf.erfInv(2 * random.nextDouble() - 1);
      if (parameter.isEstimated()) {
        double down = SHARE_OF_WAY_TO_BOUND * (parameter.lower() - starts[i]);
        double up = SHARE_OF_WAY_TO_BOUND * (parameter.upper() - starts[i]);
        moved[i] += Math.max(down, Math.min(up, sd * parameter.scale() * normal));
      }
    }
    return moved;
  }
}
