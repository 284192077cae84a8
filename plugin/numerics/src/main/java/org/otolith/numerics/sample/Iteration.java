package org.otolith.numerics.sample;

/**
 * What the sampler did to make one draw. With thinning, steps and divergences are those of all the
 * iterations since the last draw.
 *
 * @param depth how often the trajectory doubled
 * @param steps leapfrog steps, each of which costs one gradient
 * @param divergences trajectories that ended because the integration broke down
 * @param acceptance the mean acceptance probability along the trajectory
 * @param potential minus the log density of the draw, on the sampler's unbounded scale
 */
public record Iteration(
    double stepSize,
    int depth,
    int steps,
    int divergences,
    double acceptance,
    double energy,
    double potential) {
  /** This, with the counts of an earlier one that was thinned out. */
  Iteration after(Iteration earlier) {
    return new Iteration(
        stepSize,
        Math.max(depth, earlier.depth),
        steps + earlier.steps,
        divergences + earlier.divergences,
        acceptance,
        energy,
        potential);
  }
}
