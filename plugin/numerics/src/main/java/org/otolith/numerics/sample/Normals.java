package org.otolith.numerics.sample;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Standard normal deviates. */
final class Normals {
  private Normals() {}

  static double[] vector(int length, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] values = new double[length];
    Arrays.setAll(values, i -> normal.sample());
    return values;
  }
}
