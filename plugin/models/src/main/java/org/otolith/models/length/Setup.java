package org.otolith.models.length;

import java.util.List;
import java.util.Optional;
import org.otolith.stock.data.Span;

/**
 * All that is known of a stock before the fit, other than its catches, lengths and indices.
 *
 * @param weights for each year, the weight of a fish at each class's midpoint
 * @param spawning empty if maturity is unknown, and then so is SSB
 */
public record Setup(
    Structure structure, Span years, List<double[]> weights, Optional<Spawning> spawning) {

  public Setup {
    weights = weights.stream().map(double[]::clone).toList();
  }

  /** Weight at length in a year, counted from 0. Later years repeat the last. */
  public double[] weight(int yearIndex) {
    return weights.get(Math.min(yearIndex, weights.size() - 1)).clone();
  }
}
