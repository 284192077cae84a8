package org.otolith.models.vpa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.fit.Estimate;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Optimizer;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;

/** The tuned terminal F: the one whose stock agrees best with the indices. */
final class TerminalSearch {
  /** The objective can have several minima, above all where exponents are estimated. */
  private static final List<Double> STARTS = List.of(0.5, 0.1, 1.5);

  private static final int SCATTERED_STARTS = 8;
  private static final double COLLAPSED_SIGMA = 1e-4;
  private static final double SAME_OBJECTIVE = 1e-7;

  /** A standard error of log F at which the 95% interval spans a factor of 50. */
  private static final double VAGUE = 1;

  private final Vpa vpa;
  private final Model model;

  private TerminalSearch(Vpa vpa) {
    this.vpa = vpa;
    List<Parameter> parameters = vpa.parameters();
    model =
        Model.of(
            parameters,
            trial -> {
              Var[] logF = trial.get(parameters);
              return vpa.agreement(vpa.population(logF)).objective(Vpa.terminalF(logF));
            });
  }

  static VpaResult solve(
      Vpa vpa, Map<String, Double> start, double jitter, long seed, Monitor monitor) {
    TerminalSearch search = new TerminalSearch(vpa);
    List<Optimizer> starts =
        jitter > 0
            ? List.of(Optimizer.standard().startingFrom(start).jittered(jitter, seed))
            : search.starts(start);
    List<Found> found =
        Parallel.map(
            starts.size(),
            monitor,
            "Start",
            i -> search.examine(starts.get(i).minimize(search.model, monitor.quiet())));
    return search.result(found.stream().reduce(TerminalSearch::better).orElseThrow());
  }

  private List<Optimizer> starts(Map<String, Double> given) {
    List<Optimizer> starts = new ArrayList<>();
    for (double f : STARTS) {
      starts.add(
          Optimizer.standard()
              .startingFrom(
                  model.parameters().stream()
                      .collect(Collectors.toMap(Parameter::name, parameter -> Math.log(f)))));
    }
    if (vpa.estimatesExponents()) {
      for (int i = 0; i < SCATTERED_STARTS; i++) {
        starts.add(Optimizer.standard().jittered(1, i));
      }
    }
    if (!given.isEmpty()) {
      starts.add(Optimizer.standard().startingFrom(given));
    }
    return starts;
  }

  /** A search's end, with the indices that it fits exactly, where the likelihood has no bound. */
  private record Found(Fit fit, List<String> collapsed) {}

  private Found examine(Fit fit) {
    Agreement agreement = vpa.agreement(vpa.population(Var.of(fit.point())));
    return new Found(
        fit,
        agreement.fits().stream()
            .filter(index -> vpa.options().tuning() == VpaOptions.Tuning.ML)
            .filter(index -> agreement.sigma(index).value() < COLLAPSED_SIGMA)
            .map(index -> index.index().name())
            .toList());
  }

  private static Found better(Found first, Found second) {
    if (first.collapsed().isEmpty() != second.collapsed().isEmpty()) {
      Found proper = first.collapsed().isEmpty() ? first : second;
      if (proper.fit().converged()) {
        return proper;
      }
    }
    double gain = first.fit().objective() - second.fit().objective();
    if (Math.abs(gain) <= SAME_OBJECTIVE) {
      return second.fit().converged() && !first.fit().converged() ? second : first;
    }
    return gain > 0 || !Double.isFinite(first.fit().objective()) ? second : first;
  }

  private VpaResult result(Found best) {
    Fit fit = best.fit();
    List<String> failures = failure(best).stream().toList();
    VpaTables tables = new VpaTables(vpa, fit.point(), Optional.of(fit), failures.isEmpty());
    List<Estimate> logF = tables.logTerminalF();
    List<String> vague = ages(a -> logF.get(a).se() > VAGUE);
    return new VpaResult(
        tables.all(),
        failures,
        vague.isEmpty()
            ? List.of()
            : List.of(
                "The indices say little about the terminal F at age "
                    + String.join(", ", vague)
                    + ": its 95% interval spans a factor of 50 or more. Add an index of that"
                    + " age."));
  }

  private Optional<String> failure(Found best) {
    Fit fit = best.fit();
    if (!best.collapsed().isEmpty()) {
      return Optional.of(
          "The VPA has not converged: it can match index "
              + String.join(", ", best.collapsed())
              + " exactly, so that sigma falls to zero and the likelihood has no maximum. Give"
              + " short indices one sigma_group with longer ones, or set tuning to ls.");
    }
    if (!Double.isFinite(fit.objective())) {
      return Optional.of(
          "The VPA has not converged: its objective is not a finite number. Look for an index of"
              + " ages whose weight or maturity is zero.");
    }
    List<String> unseen =
        ages(
            a ->
                vpa.ages().index(vpa.ageOf(a)) < Math.min(vpa.unseenAges(), vpa.ages().size() - 2));
    if (!unseen.isEmpty()) {
      return Optional.of(
          "The indices do not determine the terminal F at age "
              + String.join(", ", unseen)
              + ", as none has seen those fish, so the VPA has not converged. Add an index of young"
              + " fish, or give mean-f-years to take that F from earlier years.");
    }
    Optional<String> runaway = vpa.runaway(fit.point());
    if (runaway.isPresent()) {
      return Optional.of(
          runaway.get()
              + " The indices do not determine it, so the VPA has not converged. Add an index of"
              + " that age or fix the exponents; against infinity, try a ridge such as 0.1.");
    }
    List<String> flat = ages(a -> fit.flatParameters().contains(model.parameters().get(a).name()));
    if (!flat.isEmpty()) {
      return Optional.of(
          "The indices do not determine the terminal F at age "
              + String.join(", ", flat)
              + ", so the VPA has not converged. Add an index that has seen that cohort, or set"
              + " tuning to none.");
    }
    return fit.converged() ? Optional.empty() : Optional.of(fit.diagnoses().get(0).message());
  }

  private List<String> ages(IntPredicate which) {
    return IntStream.range(0, model.parameters().size())
        .filter(which)
        .mapToObj(a -> Integer.toString(vpa.ageOf(a)))
        .toList();
  }
}
