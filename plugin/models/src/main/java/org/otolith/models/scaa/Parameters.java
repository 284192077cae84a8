package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Control.Part;
import org.otolith.stock.data.Span;

/** The model's parameters, under ASAP3's names and in its order. */
final class Parameters {
  private static final double DEVIATION_BOUND = 15;
  private static final double LEAST_STEEPNESS = 0.20001;

  /** A slope of exactly 0 would divide by zero. This one is a step already. */
  private static final double LEAST_SLOPE = 1e-3;

  /** At exactly 0 a predicted share lies under the likelihood's floor, and could not rise again. */
  private static final double LEAST_SELECTIVITY = 1e-9;

  /** How far a logarithm may go from its start, where its size depends on the data's units. */
  private static final double LOG_RANGE = 30;

  /** One selectivity curve. Its parameters' controls have the same names. */
  record Curve(String name, Form form, List<Parameter> parameters) {}

  /** A level and the yearly steps of a random walk from it, by the place of the year. */
  record Walk(Parameter first, Map<Integer, Parameter> steps) {
    /** The level in every year. */
    Var[] path(Trial trial, int years) {
      Var[] path = new Var[years];
      Var level = trial.get(first);
      for (int y = 0; y < years; y++) {
        Parameter step = steps.get(y);
        level = step == null ? level : level.plus(trial.get(step));
        path[y] = level;
      }
      return path;
    }

    Var[] deviations(Trial trial) {
      return trial.get(List.copyOf(steps.values()));
    }
  }

  final List<Curve> blocks = new ArrayList<>();
  final List<Walk> logEffort = new ArrayList<>();
  final List<Walk> logQ = new ArrayList<>();
  final List<Curve> indexCurves = new ArrayList<>();

  /** For each index, the log ratio of each later block's q to the first block's. */
  final List<Map<String, Parameter>> qBlocks = new ArrayList<>();

  /** All years but the last, whose deviation makes the sum zero. */
  final List<Parameter> recruitDeviations = new ArrayList<>();

  final List<Parameter> firstYearDeviations = new ArrayList<>();
  final Parameter logScaler;
  final Parameter steepness;
  final Parameter m;

  private final Setup setup;
  private final List<Parameter> all = new ArrayList<>();

  Parameters(Setup setup, List<Fleet> fleets, List<Survey> surveys) {
    this.setup = setup;
    for (int b = 1; b <= setup.controls.numbered("sel_block").size(); b++) {
      blocks.add(curve("sel_block" + b));
    }
    addEfforts(fleets);
    for (int y = 0; y < setup.years.size() - 1; y++) {
      recruitDeviations.add(deviation("rec_dev_" + setup.years.at(y), "rec_dev"));
    }
    for (int a = 1; a < setup.ages.size(); a++) {
      firstYearDeviations.add(deviation("N1_dev_age" + setup.ages.at(a), "N1_dev"));
    }
    addCatchabilities(surveys);
    surveys.forEach(survey -> indexCurves.add(curve("sel_index" + survey.number)));
    this.logScaler = add(logarithm("SR_scaler", -1, 200, setup.asap3));
    this.steepness = add(natural("steepness", LEAST_STEEPNESS, 1, 0.2));
    this.m = natural("m", 0.01, 5, 0.3 * Math.max(0.1, setup.meanM()));
    if (m.isEstimated()) {
      all.add(m);
    }
    Limits.check(
        "The catch-at-age model",
        "estimated parameters",
        all.stream().filter(Parameter::isEstimated).count(),
        Limits.PARAMETERS);
  }

  List<Parameter> all() {
    return List.copyOf(all);
  }

  /** Every year's recruitment deviation. They sum to zero. */
  Var[] recruitDeviations(Trial trial) {
    Var[] free = trial.get(recruitDeviations);
    Var last = Vars.sum(free).negate();
    return Vars.vector(free.length + 1, y -> y < free.length ? free[y] : last);
  }

  private void addEfforts(List<Fleet> fleets) {
    List<Parameter> firsts = new ArrayList<>();
    for (Fleet fleet : fleets) {
      Parameter first = logarithm("F1_fleet" + fleet.number, -15, 2, true);
      boolean fishes = false;
      for (boolean open : fleet.open) {
        fishes |= open;
      }
      firsts.add(add(fishes ? first : first.fixed()));
    }
    for (Fleet fleet : fleets) {
      String group = "F_dev_fleet" + fleet.number;
      Map<Integer, Parameter> steps = new TreeMap<>();
      boolean begun = false;
      for (int y = 0; y < fleet.open.length; y++) {
        if (begun && fleet.open[y]) {
          steps.put(y, deviation(group + "_" + setup.years.at(y), group));
        }
        begun |= fleet.open[y];
      }
      logEffort.add(new Walk(firsts.get(fleet.number - 1), steps));
    }
  }

  private void addCatchabilities(List<Survey> surveys) {
    List<Parameter> firsts = new ArrayList<>();
    for (Survey survey : surveys) {
      firsts.add(add(logarithm("q1_index" + survey.number, -30, 5, setup.asap3)));
    }
    for (int i = 0; i < surveys.size(); i++) {
      Survey survey = surveys.get(i);
      String group = "q_dev_index" + survey.number;
      Survey.Observation first = survey.observations.get(0);
      Map<Integer, Parameter> steps = new TreeMap<>();
      Map<String, Parameter> shifts = new LinkedHashMap<>();
      for (Survey.Observation seen : survey.observations) {
        if (seen.y() > first.y()) {
          steps.computeIfAbsent(seen.y(), y -> deviation(group + "_" + setup.years.at(y), group));
        }
        if (!seen.qBlock().equals(first.qBlock())) {
          shifts.computeIfAbsent(
              seen.qBlock(),
              label ->
                  add(
                      Parameter.of("q_shift_index" + survey.number + "_" + label, 0)
                          .within(-LOG_RANGE, LOG_RANGE)));
        }
      }
      logQ.add(new Walk(firsts.get(i), steps));
      qBlocks.add(shifts);
    }
  }

  private Curve curve(String name) {
    if (setup.controls.get(name).text().isEmpty()) {
      // An index that shares a fleet's selectivity needs none of its own.
      return new Curve(name, Form.BY_AGE, List.of());
    }
    Form form = Form.of(setup.controls.get(name));
    Span ages = setup.ages;
    List<Parameter> parameters = new ArrayList<>();
    for (String ending : form.parameters(ages)) {
      String full = name + "_" + ending;
      if (form == Form.BY_AGE) {
        parameters.add(add(natural(full, LEAST_SELECTIVITY, 1, 1)));
      } else if (ending.startsWith("a50")) {
        parameters.add(add(natural(full, ages.first() - 1, ages.last(), 1)));
      } else {
        parameters.add(add(natural(full, LEAST_SLOPE, ages.size(), 1)));
      }
    }
    return new Curve(name, form, List.copyOf(parameters));
  }

  private Parameter natural(String name, double lower, double upper, double scale) {
    Control control = setup.controls.get(name);
    double start = control.value();
    boolean slope = name.contains("_slope");
    boolean possible =
        name.equals("steepness") ? start > 0.2 && start <= 1 : start >= 0 || name.contains("_a50");
    if (!possible) {
      throw control.error(
          "it cannot be " + Words.number(start),
          "Give a value from " + Words.number(lower) + " to " + Words.number(upper));
    }
    return bounded(
            control,
            Parameter.of(name, slope ? Math.max(start, LEAST_SLOPE) : start),
            control.has(Part.LOWER) ? control.get(Part.LOWER) : lower,
            control.has(Part.UPPER) ? control.get(Part.UPPER) : upper)
        .withScale(scale);
  }

  private Parameter logarithm(String name, double lower, double upper, boolean absolute) {
    Control control = setup.controls.get(name);
    if (!(control.value() > 0)) {
      throw control.error("its value has no logarithm", "Give a starting value above 0");
    }
    double start = Math.log(control.value());
    double low = absolute ? lower : start - LOG_RANGE;
    double high = absolute ? upper : start + LOG_RANGE;
    return bounded(
            control,
            Parameter.of("log_" + name, start),
            control.get(Part.LOWER) > 0 ? Math.log(control.get(Part.LOWER)) : low,
            control.has(Part.UPPER) ? Math.log(control.get(Part.UPPER)) : high)
        .withScale(1);
  }

  private Parameter deviation(String name, String group) {
    Control control = setup.controls.get(group);
    return add(
        bounded(
            control,
            Parameter.of(name, 0),
            control.has(Part.LOWER) ? control.get(Part.LOWER) : -DEVIATION_BOUND,
            control.has(Part.UPPER) ? control.get(Part.UPPER) : DEVIATION_BOUND));
  }

  private static Parameter bounded(Control control, Parameter free, double lower, double upper) {
    if (!(lower < upper)) {
      throw control.error("its lower bound is not below its upper bound", "Correct them");
    }
    return free.within(lower, upper).inPhase((int) Math.ceil(control.number(Part.PHASE)));
  }

  private Parameter add(Parameter parameter) {
    all.add(parameter);
    return parameter;
  }
}
