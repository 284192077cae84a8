package org.otolith.nodes.sampling;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.otolith.nodes.api.Run;
import org.otolith.numerics.sample.Mixing;
import org.otolith.numerics.sample.Sample;
import org.otolith.stock.check.Words;

/** Whether chains can be trusted, and what to try if not. */
record Convergence(Sample sample, List<Quantity> parameters, List<Mixing> mixing) {
  private static final double RHAT_LIMIT = 1.05;
  private static final double ENOUGH_DRAWS = 100;
  private static final int MOST_NAMED = 5;

  boolean converged() {
    return largestRhat() < RHAT_LIMIT;
  }

  /** NaN if nothing ever moved. */
  double largestRhat() {
    return -least(each -> -each.rhat());
  }

  /** The least value of a measure over the parameters that vary. */
  double least(ToDoubleFunction<Mixing> measure) {
    return mixing.stream()
        .mapToDouble(measure)
        .filter(value -> !Double.isNaN(value))
        .min()
        .orElse(Double.NaN);
  }

  void advise(Run run, String remedy) {
    if (!converged()) {
      run.notConverged(
          "The chains have not mixed: "
              + disagreement()
              + ". Raise warmup, and draws or thin. If that does not help, look at the traces and "
              + remedy
              + ".");
    } else {
      fewDraws().ifPresent(run::warn);
    }
    long iterations = (long) sample.size() * sample.plan().thin();
    if (sample.divergences() > 0) {
      run.warn(
          sample.divergences()
              + " of "
              + iterations
              + " trajectories diverged, so a narrow part of the posterior may be under-explored."
              + " Raise target-acceptance, to 0.95 or 0.99, and see whether the estimates move.");
    }
    if (sample.saturated() > sample.size() / 10) {
      run.warn(
          sample.saturated()
              + " of "
              + sample.size()
              + " draws stopped at the greatest tree depth, which slows the mixing but biases"
              + " nothing. Raise warmup or max-depth.");
    }
  }

  private String disagreement() {
    List<Integer> worst =
        IntStream.range(0, mixing.size())
            .boxed()
            .filter(i -> mixing.get(i).rhat() >= RHAT_LIMIT)
            .sorted(Comparator.comparingDouble(i -> -mixing.get(i).rhat()))
            .toList();
    if (worst.isEmpty()) {
      return "no chain ever moved";
    }
    return "R-hat must be under "
        + RHAT_LIMIT
        + ", but is "
        + some(
            worst.stream()
                .map(
                    i -> Words.number(mixing.get(i).rhat(), 3) + " for " + parameters.get(i).name())
                .toList());
  }

  private Optional<String> fewDraws() {
    ToDoubleFunction<Integer> worth =
        i -> Math.min(mixing.get(i).bulkEss(), mixing.get(i).tailEss());
    return IntStream.range(0, mixing.size())
        .boxed()
        .filter(i -> worth.applyAsDouble(i) < ENOUGH_DRAWS)
        .min(Comparator.comparingDouble(worth))
        .map(
            i ->
                "The draws of "
                    + parameters.get(i).name()
                    + " are worth only "
                    + Math.round(worth.applyAsDouble(i))
                    + " independent ones, so its median and interval are rough. Raise draws or"
                    + " thin.");
  }

  /** One warning that names the bounds on which these quantities press, if any does. */
  static Optional<String> pressedBounds(List<Quantity> quantities) {
    List<String> pressed =
        quantities.stream()
            .filter(Quantity::pressesBound)
            .map(each -> each.name() + " (" + each.pressedBounds() + ")")
            .toList();
    return pressed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The posterior presses on the bounds of "
                + some(pressed)
                + ". There the bound shapes the result, not the data: widen it, or give the"
                + " parameter a prior.");
  }

  private static String some(List<String> items) {
    return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }
}
