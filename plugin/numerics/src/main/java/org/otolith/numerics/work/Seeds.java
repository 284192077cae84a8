package org.otolith.numerics.work;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** One random stream for each replicate, so that results do not depend on who runs which. */
public final class Seeds {
  private Seeds() {}

  /** The seed of one replicate of a job. */
  public static long of(long seed, long replicate) {
    return new SplitMix64(new SplitMix64(seed).nextLong() + replicate).nextLong();
  }

  /** The generator of one replicate of a job. */
  public static UniformRandomProvider generator(long seed, long replicate) {
    SplitMix64 state = new SplitMix64(of(seed, replicate));
    return new XoShiRo256PlusPlus(
        state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
  }
}
