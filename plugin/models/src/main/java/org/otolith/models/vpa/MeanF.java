package org.otolith.models.vpa;

import java.util.List;
import java.util.Optional;
import org.otolith.numerics.ad.Tape;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.ad.Workspace;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Optimizer;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.InputException;
import org.otolith.stock.data.Span;

/**
 * The untuned terminal F: at each age, the mean F of some earlier years. Those depend on the
 * terminal F in turn, so it is a fixed point, found by repeated substitution.
 */
final class MeanF {
  private static final int DEFAULT_YEARS = 3;
  private static final int MOST_ROUNDS = 20_000;
  private static final int UNDAMPED_ROUNDS = 200;
  private static final double TOLERANCE = 1e-12;
  private static final String ADVICE =
      " The untuned VPA has not converged. Try other mean-f-years or another alpha, or tune it to"
          + " an index.";

  private MeanF() {}

  static VpaResult solve(Vpa vpa, double jitter, long seed, Monitor monitor) {
    List<Parameter> parameters = vpa.parameters();
    Workspace substitution = substitution(vpa, parameters.size());
    double[] logF =
        Optimizer.standard()
            .jittered(jitter, seed)
            .evaluate(Model.of(parameters, trial -> Var.ZERO))
            .point();
    double change = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && change > TOLERANCE; round++) {
      monitor.checkCancelled();
      double[] mean = substitution.output("mean", logF);
      // Half steps end an oscillation.
      double step = round < UNDAMPED_ROUNDS ? 1 : 0.5;
      change = 0;
      for (int a = 0; a < logF.length; a++) {
        Parameter range = parameters.get(a);
        double next = Math.max(range.lower(), Math.min(range.upper(), Math.log(mean[a])));
        change = Math.max(change, Math.abs(next - logF[a]));
        logF[a] += step * (next - logF[a]);
      }
    }
    Optional<String> failure = vpa.runaway(logF);
    if (failure.isEmpty() && !(change <= TOLERANCE)) {
      failure = Optional.of("The terminal F does not settle, and may be drifting to zero.");
    }
    List<String> failures = failure.map(cause -> cause + ADVICE).stream().toList();
    return new VpaResult(
        new VpaTables(vpa, logF, Optional.empty(), failures.isEmpty()).all(), failures, List.of());
  }

  private static Workspace substitution(Vpa vpa, int ages) {
    Span years = averagingYears(vpa);

    return Tape.record(
            ages,
            (logF, outputs) -> {
              Population stock = vpa.population(logF);
              outputs.report("mean", Vars.vector(ages, a -> of(stock, years, a)));
              return Var.ZERO;
            })
        .workspace();
  }

  /** The mean F of one age over some years. */
  static Var of(Population stock, Span years, int a) {
    int first = stock.years().index(years.first());
    return Vars.mean(Vars.vector(years.size(), i -> stock.f(first + i, a)));
  }

  static Span averagingYears(Vpa vpa) {
    Span earlier = new Span(vpa.years().first(), vpa.years().last() - 1);
    Span years =
        vpa.options()
            .meanFYears()
            .orElse(
                new Span(
                    Math.max(earlier.first(), earlier.last() - DEFAULT_YEARS + 1), earlier.last()));
    if (!earlier.contains(years.first()) || !earlier.contains(years.last())) {
      throw new InputException(
          "Setting mean-f-years is "
              + years
              + ", but it must lie within "
              + earlier
              + ", the years of the catch before the last.");
    }
    return years;
  }
}
