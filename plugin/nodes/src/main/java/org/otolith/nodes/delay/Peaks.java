package org.otolith.nodes.delay;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.otolith.models.delay.DelayModel;
import org.otolith.models.delay.Problem;
import org.otolith.nodes.sampling.Interval;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;
import org.otolith.stock.InputException;
import org.otolith.stock.check.Words;

/**
 * The posterior's peaks, as found from stocks of several sizes. The same catches and indices can
 * suit both a small stock fished hard and a large one fished lightly.
 */
record Peaks(List<Peak> found) {
  /** Multiples of the usual starting size. */
  static final List<Double> SIZES = List.of(1.0, 0.4, 5.0);

  /** Objectives this close belong to one peak. */
  private static final double SAME = 1e-3;

  /** A peak whose objective is within this of the best may hold part of the posterior. */
  private static final double RIVAL = 5;

  /** Where one search ended. */
  record Peak(DelayModel model, Fit fit) {
    double lastBiomass() {
      double[] biomass = fit.output(DelayModel.Output.BIOMASS.name());
      return biomass[biomass.length - 1];
    }
  }

  static Peaks search(
      Problem problem,
      List<Double> sizes,
      BiFunction<DelayModel, Monitor, Fit> search,
      Monitor monitor) {
    List<Peak> found =
        Parallel.map(
                sizes.size(),
                monitor,
                "Search",
                i -> {
                  DelayModel model = new DelayModel(problem.startingLarger(sizes.get(i)));
                  return new Peak(model, search.apply(model, monitor.quiet()));
                })
            .stream()
            .filter(peak -> Double.isFinite(peak.fit().objective()))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "The model cannot be run at its starting values. Check that growth and f-bounds are those"
              + " of one step, and that each index asks for fish that exist.");
    }
    return new Peaks(found);
  }

  Peak best() {
    return found.stream().reduce(Peaks::better).orElseThrow();
  }

  private static Peak better(Peak first, Peak second) {
    double gain = first.fit().objective() - second.fit().objective();
    boolean surer = gain > -SAME && second.fit().converged() && !first.fit().converged();
    return gain > SAME || surer ? second : first;
  }

  /** A warning, if another peak is nearly as high and lies outside the last biomass reported. */
  Optional<String> rival(Interval lastBiomass) {
    double best = best().fit().objective();
    return found.stream()
        .filter(peak -> peak.fit().converged())
        .filter(
            peak -> peak.fit().objective() > best + SAME && peak.fit().objective() < best + RIVAL)
        .filter(
            peak ->
                peak.lastBiomass() < lastBiomass.lower()
                    || peak.lastBiomass() > lastBiomass.upper())
        .findFirst()
        .map(
            peak ->
                "The posterior has another peak nearly as high, with a last biomass of "
                    + Words.number(peak.lastBiomass(), 3)
                    + ", outside the interval given. The data may not tell a small stock fished"
                    + " hard from a large one fished lightly: narrow f-bounds, or give an index a"
                    + " prior on q.");
  }
}
