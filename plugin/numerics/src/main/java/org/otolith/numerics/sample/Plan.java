package org.otolith.numerics.sample;

/**
 * How much to sample, and how.
 *
 * @param warmup the iterations of each chain that tune the sampler and are then discarded
 * @param draws the draws kept from each chain
 * @param thin the iterations for each draw kept, or {@link #AS_NEEDED}
 * @param acceptance the mean acceptance probability that the step size is tuned to
 * @param maxDepth a trajectory doubles at most this many times
 * @param halvings how often a step may be halved where the posterior is narrow
 */
public record Plan(
    int chains,
    int warmup,
    int draws,
    int thin,
    double acceptance,
    int maxDepth,
    int halvings,
    MassMatrix massMatrix,
    long seed) {
  /** As a thinning: none at first, but long chains that mix slowly run up to eight times as far. */
  public static final int AS_NEEDED = 0;

  /** Whether the sampler learns the correlations between parameters, or their scales alone. */
  public enum MassMatrix {
    DENSE,
    DIAGONAL
  }

  public Plan {
    if (chains < 1 || warmup < 0 || draws < 4 || thin < 0 || maxDepth < 1 || halvings < 0) {
      throw new IllegalArgumentException("Too few chains, iterations or doublings");
    }
    if (!(acceptance > 0 && acceptance < 1)) {
      throw new IllegalArgumentException("An acceptance probability cannot be " + acceptance);
    }
  }

  /** No thinning, acceptance 0.85, ten doublings, four halvings and a dense mass matrix. */
  public static Plan of(int chains, int warmup, int draws, long seed) {
    return new Plan(chains, warmup, draws, 1, 0.85, 10, 4, MassMatrix.DENSE, seed);
  }

  public Plan with(MassMatrix kind) {
    return new Plan(chains, warmup, draws, thin, acceptance, maxDepth, halvings, kind, seed);
  }

  public Plan withThin(int iterations) {
    return new Plan(
        chains, warmup, draws, iterations, acceptance, maxDepth, halvings, massMatrix, seed);
  }

  public Plan withHalvings(int most) {
    return new Plan(chains, warmup, draws, thin, acceptance, maxDepth, most, massMatrix, seed);
  }
}
