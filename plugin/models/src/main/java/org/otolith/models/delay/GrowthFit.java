package org.otolith.models.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Optimizer;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.numerics.work.Monitor;

/**
 * Fits {@link Growth} to mean weights by least squares. A coefficient that is given is held.
 *
 * @param logarithmic whether the squares are those of log weight
 * @param largestRho ρ is not fitted above this
 */
public record GrowthFit(
    Optional<Double> omega,
    Optional<Double> rho,
    Optional<Double> w0,
    boolean logarithmic,
    double largestRho) {
  private static final double LEAST_SHARE = 1e-9;

  /**
   * The best growth, or empty if the weights do not determine it.
   *
   * @param weights positive weights, by the number of steps since recruitment
   */
  public Optional<Growth> to(SortedMap<Integer, Double> weights) {
    // In units of the last weight, the search is the same for grams and for tonnes.
    int last = weights.lastKey();
    double unit = weights.getOrDefault(last, 1.0);
    double gain = 1.0 / Math.max(1, last);
    double first = weights.values().iterator().next() / unit / (1 + weights.firstKey());
    List<Parameter> parameters =
        List.of(
            held(Parameter.of("omega", gain).within(0, 10).withScale(gain), omega, unit),
            held(Parameter.of("rho", 1 - gain / 2).within(0, largestRho).withScale(gain), rho, 1),
            held(Parameter.of("w0", first).within(LEAST_SHARE, 10).withScale(first), w0, unit));
    Fit fit =
        Optimizer.standard()
            .minimize(Model.of(parameters, trial -> squares(trial, weights, unit)), Monitor.NONE);
    if (!fit.converged() || fit.parameter("w0").atBound()) {
      return Optional.empty();
    }
    return Optional.of(
        new Growth(
            omega.orElse(unit * fit.parameter("omega").value()),
            fit.parameter("rho").value(),
            w0.orElse(unit * fit.parameter("w0").value())));
  }

  private static Parameter held(Parameter parameter, Optional<Double> given, double unit) {
    return given.map(value -> parameter.withStart(value / unit).fixed()).orElse(parameter);
  }

  private Var squares(Trial trial, SortedMap<Integer, Double> weights, double unit) {
    List<Var> squares = new ArrayList<>();
    Var weight = trial.get("w0");
    for (int j = 0; j <= weights.lastKey(); j++) {
      Double observed = weights.get(j);
      if (observed != null) {
        double share = observed / unit;
        squares.add((logarithmic ? weight.div(share).log() : weight.minus(share)).square());
      }
      weight = trial.get("omega").plus(trial.get("rho").times(weight));
    }
    return Vars.sum(squares);
  }
}
