package org.otolith.numerics.sample;

/**
 * How much to sample, and how.
 *
 * @param warmup the iterations of each chain that tune the sampler and are then discarded
 * @param draws the draws kept from each chain
 * @param thin the iterations for each draw kept
 * @param acceptance the mean acceptance probability that the step size is tuned to
 * @param maxDepth a trajectory doubles at most this many times
 */
public record Plan(
    int chains,
    int warmup,
    int draws,
    int thin,
    double acceptance,
    int maxDepth,
    MassMatrix massMatrix,
    long seed) {
  /** Whether the sampler learns the correlations between parameters, or their scales alone. */
  public enum MassMatrix {
    DENSE,
    DIAGONAL
  }

  public Plan {
    if (chains < 1 || warmup < 0 || draws < 4 || thin < 1 || maxDepth < 1) {
      throw new IllegalArgumentException("Too few chains, iterations or doublings");
    }
    if (!(acceptance > 0 && acceptance < 1)) {
      throw new IllegalArgumentException("An acceptance probability cannot be " + acceptance);
    }
  }

  /** No thinning, acceptance 0.8, at most ten doublings and a dense mass matrix. */
  public static Plan of(int chains, int warmup, int draws, long seed) {
    return new Plan(chains, warmup, draws, 1, 0.8, 10, MassMatrix.DENSE, seed);
  }

  public Plan with(MassMatrix kind) {
    return new Plan(chains, warmup, draws, thin, acceptance, maxDepth, kind, seed);
  }

  public Plan withSeed(long other) {
    return new Plan(chains, warmup, draws, thin, acceptance, maxDepth, massMatrix, other);
  }
}
