package org.otolith.numerics.sample;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * The convergence measures of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). All are NaN
 * for a quantity that never changes or is not always a number.
 *
 * @param rhat the larger of the rank-normalised split R̂ of the draws and of their distances from
 *     the median. It falls to 1 as the chains come to agree in both position and spread.
 * @param bulkEss the independent draws that would give the centre of the posterior as precisely
 * @param tailEss the same for its 5% and 95% points, whichever is worse
 */
public record Mixing(double rhat, double bulkEss, double tailEss) {
  static Mixing of(Draws draws) {
    if (!(draws.quantile(0) < draws.quantile(1))) {
      return new Mixing(Double.NaN, Double.NaN, Double.NaN);
    }
    double median = draws.median();
    SplitChains bulk = new SplitChains(normalScores(draws));
    SplitChains folded = new SplitChains(normalScores(draws.map(x -> Math.abs(x - median))));
    double spread = folded.rhat();
    return new Mixing(
        Double.isNaN(spread) ? bulk.rhat() : Math.max(bulk.rhat(), spread),
        bulk.effectiveSize(),
        Math.min(sizeAt(draws, 0.05), sizeAt(draws, 0.95)));
  }

  private static double sizeAt(Draws draws, double probability) {
    double quantile = draws.quantile(probability);
    return new SplitChains(draws.map(x -> x <= quantile ? 1 : 0)).effectiveSize();
  }

  /** Each draw as the normal quantile of its rank. Ties share their mean rank. */
  private static Draws normalScores(Draws draws) {
    double[] order = draws.sorted();
    double[] scores = new double[order.length];
    for (int first = 0, end = 1; first < order.length; first = end++) {
      while (end < order.length && order[end] == order[first]) {
        end++;
      }
      double rank = (first + 1 + end) / 2.0;
      double share = (rank - 0.375) / (order.length + 0.25);
      Arrays.fill(scores, first, end, Math.sqrt(2) * Erf.erfInv(2 * share - 1));
    }
    return draws.map(x -> scores[Arrays.binarySearch(order, x)]);
  }
}
