package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Optimizer;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.work.Monitor;

/** Finds the model's minimum, and gets past the flat places where a plain search would stop. */
public final class Fitter {
  /** Below this slope a logistic curve is almost a step, and the search may be stuck on a flat. */
  private static final double STEP_LIKE = 0.12;

  private static final double FRESH_SLOPE = 0.5;

  /** A selectivity that starts at 0 would take many steps to leave it. */
  private static final double LEAST_START = 1e-3;

  static final double NO_FISH = -8;
  private static final double NO_TRACE = 1e-4;
  private static final int RESTARTS = 4;
  private static final double RESTART_SCATTER = 0.2;
  private static final double SAME_OBJECTIVE = 1e-4;
  private static final int HOLDING_ROUNDS = 20;
  private static final double NO_CURVATURE = 1e-6;

  /**
   * A search's result.
   *
   * @param held parameters that the data leave open and the stock's present state does not depend
   *     on; they were fixed where the search left them
   * @param r0Unbounded whether the objective keeps falling as R0 grows
   */
  public record Optimum(Fit fit, List<String> held, boolean r0Unbounded) {}

  private final Scaa model;
  private final Monitor monitor;

  public Fitter(Scaa model, Monitor monitor) {
    this.model = model;
    this.monitor = monitor;
  }

  /** The best minimum that can be found, trying any earlier estimates first. */
  public Optimum best(Map<String, Double> earlier) {
    Optimizer optimizer = Optimizer.standard().startingFrom(starts());
    Fit best = offPlateau(offSteps(optimizer.warmStart(earlier).minimize(model, monitor)));
    for (int k = 1; k <= RESTARTS && !isSettled(best) && Double.isFinite(best.objective()); k++) {
      Fit other = optimizer.jittered(RESTART_SCATTER, k).minimize(model, monitor);
      best = better(best, offPlateau(offSteps(other)));
    }
    return finish(best);
  }

  /** One search from a scattered start, wherever it ends. */
  public Optimum scattered(Map<String, Double> centre, double jitter, long seed) {
    Map<String, Double> start = starts();
    start.putAll(centre);
    return finish(
        Optimizer.standard().startingFrom(start).jittered(jitter, seed).minimize(model, monitor));
  }

  private Map<String, Double> starts() {
    Map<String, Double> starts = new HashMap<>();
    for (Parameter parameter : model.parameters()) {
      if (parameter.name().matches("sel_.*_age\\d+") && parameter.start() < LEAST_START) {
        starts.put(parameter.name(), LEAST_START);
      }
    }
    return starts;
  }

  /** Searches again with every step-like curve made gentle. */
  private Fit offSteps(Fit fit) {
    Map<String, Double> values = new HashMap<>(fit.values());
    boolean any = false;
    for (Parameter parameter : fit.estimated()) {
      String name = parameter.name();
      if (name.contains("_slope") && fit.parameter(name).value() < STEP_LIKE) {
        values.put(name, FRESH_SLOPE);
        any = true;
      }
    }
    return any && Double.isFinite(fit.objective()) ? better(fit, from(values, Set.of())) : fit;
  }

  /** At a huge R0 the objective is flat, even where a finite R0 is better: so look for one. */
  private Fit offPlateau(Fit fit) {
    if (!isUnbounded(fit)) {
      return fit;
    }
    Population stock = model.at(fit.values());
    double excess = stock.curve.beta().div(Vars.max(stock.ssb)).value();
    Map<String, Double> values = new HashMap<>(fit.values());
    values.merge(model.parameters.logScaler.name(), -Math.log(excess), Double::sum);
    return better(fit, from(values, Set.of()));
  }

  private Fit better(Fit first, Fit second) {
    double gain = first.objective() - second.objective();
    boolean tie = Math.abs(gain) <= SAME_OBJECTIVE;
    return (tie ? isSettled(second) && !isSettled(first) : gain > 0) ? second : first;
  }

  private boolean isSettled(Fit fit) {
    return fit.stationary() && harmless(fit).containsAll(fit.flatParameters());
  }

  /** Fixes the harmless flat parameters, so that the others get their standard errors. */
  private Optimum finish(Fit found) {
    Fit fit = found;
    boolean unbounded = isUnbounded(fit);
    Set<String> held = new LinkedHashSet<>();
    String scaler = model.parameters.logScaler.name();
    if (unbounded) {
      held.add(scaler);
      fit = from(fit.values(), held);
    }
    for (int k = 0; k < HOLDING_ROUNDS && !fit.positiveDefinite() && isSettled(fit); k++) {
      held.addAll(fewestToHold(fit));
      fit = from(fit.values(), held);
    }
    held.remove(scaler);
    return new Optimum(fit, List.copyOf(held), unbounded);
  }

  /** Those that are flat by themselves, or else one from a ridge: the rest stay uncertain. */
  private static List<String> fewestToHold(Fit fit) {
    List<String> estimated = fit.estimated().stream().map(Parameter::name).toList();
    double[][] hessian = fit.hessian();
    List<String> alone = new ArrayList<>();
    for (String name : fit.flatParameters()) {
      int i = estimated.indexOf(name);
      if (hessian[i][i] < NO_CURVATURE) {
        alone.add(name);
      }
    }
    return alone.isEmpty() ? fit.flatParameters().stream().limit(1).toList() : alone;
  }

  /** The last phase alone, from these values. */
  private Fit from(Map<String, Double> values, Set<String> held) {
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : model.parameters()) {
      Parameter moved =
          parameter.withStart(values.getOrDefault(parameter.name(), parameter.start()));
      parameters.add(
          parameter.isEstimated() && !held.contains(parameter.name())
              ? moved.inPhase(1)
              : moved.fixed());
    }
    return Optimizer.standard().minimize(Model.of(parameters, model::objective), monitor);
  }

  private boolean isUnbounded(Fit fit) {
    return Double.isFinite(fit.objective()) && new State(model, fit.values()).isR0Unbounded();
  }

  /** The flat parameters that cannot change the present size of the stock or its F. */
  private Set<String> harmless(Fit fit) {
    Set<String> harmless = new LinkedHashSet<>();
    for (String name : fit.flatParameters()) {
      boolean gone =
          name.startsWith("N1_dev")
              && (fit.parameter(name).value() < NO_FISH || leavesNoTrace(fit, name));
      boolean runaway = name.equals(model.parameters.logScaler.name()) && isUnbounded(fit);
      if (name.matches("(sel|q|log_q1)_.*") || gone || runaway || isBesideZeroCatch(name)) {
        harmless.add(name);
      }
    }
    return harmless;
  }

  /** Whether the last year's SSB stays the same with many more fish of this age in the first. */
  private boolean leavesNoTrace(Fit fit, String name) {
    Map<String, Double> more = new HashMap<>(fit.values());
    more.merge(name, 1.0, Double::sum);
    int last = model.years.size() - 1;
    double ratio = model.at(more).ssb[last].value() / model.at(fit.values()).ssb[last].value();
    return Math.abs(ratio - 1) < NO_TRACE;
  }

  /** Whether it is a step of F into or out of a year in which a zero catch is fitted. */
  private boolean isBesideZeroCatch(String name) {
    for (Fleet fleet : model.fleets) {
      Parameters.Walk walk = model.parameters.logEffort.get(fleet.number - 1);
      for (int y = 0; y < fleet.open.length; y++) {
        if (fleet.open[y] && fleet.landings[y].total() == 0) {
          for (int k = y; k <= y + 1; k++) {
            if (walk.steps().getOrDefault(k, walk.first()).name().equals(name)
                && k < fleet.open.length) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }
}
