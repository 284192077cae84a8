package org.otolith.models.scaa;

import static org.otolith.models.scaa.Lognormal.HALF_LOG_TWO_PI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.otolith.models.scaa.Fleet.Removal;
import org.otolith.models.scaa.Survey.Observation;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Control.Part;
import org.otolith.stock.data.Controls;

/** The penalised negative log-likelihood, part by part, with ASAP3's constants and oddities. */
final class Objective {
  private static final List<String> PARTS =
      List.of(
          "catch_total",
          "discard_total",
          "index_total",
          "catch_comp",
          "discard_comp",
          "index_comp",
          "fleet_sel_prior",
          "index_sel_prior",
          "q1_prior",
          "q_devs",
          "F1_prior",
          "F_devs",
          "N1_devs",
          "recruit_devs",
          "steepness_prior",
          "SR_scaler_prior",
          "m_prior",
          "F_cap");

  /** ASAP3 adds this to a total before its logarithm, and so fits a catch of zero. */
  static final double ZERO_CATCH = 1e-5;

  private static final double LEAST_CATCH = 1e-15;
  private static final double CAP_WEIGHT = 1000;

  private final Scaa model;
  private final Trial trial;
  private final Population stock;
  private final Controls controls;
  private final int years;

  /** 1 if the likelihood constants are switched on, else 0. */
  private final int constants;

  private final Map<String, List<Var>> terms = new LinkedHashMap<>();

  Objective(Scaa model, Trial trial, Population stock) {
    this.model = model;
    this.trial = trial;
    this.stock = stock;
    this.controls = model.setup.controls;
    this.years = model.years.size();
    this.constants = controls.get("constants").isOn() ? 1 : 0;
    PARTS.forEach(part -> terms.put(part, new ArrayList<>()));
    for (Fleet fleet : model.fleets) {
      fitRemovals(fleet, false);
      fitRemovals(fleet, true);
      penaliseFishing(fleet);
    }
    for (int i = 0; i < model.surveys.size(); i++) {
      fitIndex(i);
    }
    model.parameters.blocks.forEach(curve -> penaliseCurve("fleet_sel_prior", curve));
    model.parameters.indexCurves.forEach(curve -> penaliseCurve("index_sel_prior", curve));
    penaliseFirstYear();
    penaliseRecruitment();
  }

  Map<String, Var> parts() {
    Map<String, Var> parts = new LinkedHashMap<>();
    terms.forEach((part, list) -> parts.put(part, Vars.sum(list)));
    return parts;
  }

  Var total() {
    Var total = Vars.sum(List.copyOf(parts().values()));
    return trial.isLastPhase() ? total : total.plus(earlyGuide());
  }

  /** Until the last phase, mean F is drawn towards mean M, ever more gently. */
  private Var earlyGuide() {
    if (!(model.setup.meanM() > 0)) {
      return Var.ZERO;
    }
    Var f = Vars.sum(0, years, y -> Vars.sum(stock.fishing.total[y]));
    Var m = Vars.sum(0, years, y -> Vars.sum(stock.m[y]));
    return f.log().minus(m.log()).square().times(Math.pow(10, 2 - trial.phase()));
  }

  private void fitRemovals(Fleet fleet, boolean discards) {
    String kind = discards ? "discard" : "catch";
    double lambda = discards ? fleet.discardLambda : fleet.catchLambda;
    double offset = model.setup.asap3 ? ZERO_CATCH : 0;
    int firstAge = model.ages.index(fleet.ages.first());
    double constant = 0;
    for (int y = 0; y < years; y++) {
      if (!fleet.open[y]) {
        continue;
      }
      Removal observed = discards ? fleet.discards[y] : fleet.landings[y];
      if (lambda > 0 && observed.total() + offset > 0) {
        Var predicted = stock.removedWeight(fleet, y, discards).plus(offset);
        Var residual = predicted.log().minus(Math.log(observed.total() + offset));
        add(kind + "_total", Lognormal.misfit(residual, observed.sigma()).times(lambda));
      }
      if (observed.total() > LEAST_CATCH) {
        // ASAP3 keeps only the last year of the discards' constant.
        constant = (discards ? 0 : constant) + HALF_LOG_TWO_PI + Math.log(observed.total());
      }
      double[] release = fleet.release[y];
      IntPredicate counts = a -> !discards || release[firstAge + a] > 0;
      if (observed.ages().isFitted()) {
        add(kind + "_comp", observed.ages().misfit(stock.removals(fleet, y, discards), counts));
      }
      addConstant(kind + "_comp", observed.ages());
    }
    add(kind + "_total", Var.of(lambda * constants * constant));
  }

  private void fitIndex(int i) {
    Survey survey = model.surveys.get(i);
    for (Observation at : survey.observations) {
      if (survey.lambda > 0) {
        double logValue = Math.log(at.value());
        Var misfit = Lognormal.misfit(stock.logIndex(i, at).minus(logValue), at.sigma());
        add(
            "index_total",
            misfit.plus(constants * (HALF_LOG_TWO_PI + logValue)).times(survey.lambda));
      }
      if (at.ages().isFitted()) {
        add("index_comp", at.ages().misfit(stock.seen(i, at, survey.compositionWeight), a -> true));
      }
      addConstant("index_comp", at.ages());
    }
    Parameters.Walk logQ = model.parameters.logQ.get(i);
    prior("q1_prior", controls.get("q1_index" + survey.number), trial.get(logQ.first()), 0);
    walk("q_devs", controls.get("q_dev_index" + survey.number), logQ.deviations(trial));
  }

  private void addConstant(String part, Composition ages) {
    if (constants == 1) {
      add(part, Var.of(ages.constant()));
    }
  }

  private void penaliseFishing(Fleet fleet) {
    Parameters.Walk logEffort = model.parameters.logEffort.get(fleet.number - 1);
    prior("F1_prior", controls.get("F1_fleet" + fleet.number), trial.get(logEffort.first()), 0);
    walk("F_devs", controls.get("F_dev_fleet" + fleet.number), logEffort.deviations(trial));
    double cap = controls.get("F_cap").value();
    for (int y = 0; y < years; y++) {
      Var peak = Vars.max(stock.fishing.selectivity(fleet, y));
      Var excess = stock.fishing.effort[fleet.number - 1][y].times(peak).minus(cap).max(0);
      add("F_cap", excess.square().times(CAP_WEIGHT));
    }
  }

  private void penaliseCurve(String part, Parameters.Curve curve) {
    for (Parameter parameter : curve.parameters()) {
      // ASAP3 numbers the ages from 1, so an age counts from just below the first one.
      double origin = parameter.name().contains("_a50") ? model.ages.first() - 1 : 0;
      Var logValue = trial.get(parameter).minus(origin).log();
      prior(part, controls.get(parameter.name()), logValue, origin);
    }
  }

  private void penaliseFirstYear() {
    Control control = controls.get("N1_dev");
    if (!counts(control)) {
      return;
    }
    int ages = model.ages.size();
    Var[] target =
        control.word(List.of("equilibrium", "start")).equals("start")
            ? Vars.vector(ages, a -> Var.of(stock.startingNumbers(a)))
            : Vars.times(Population.survivorship(stock.z[0]), stock.expectedRecruits[0]);
    Var[] residuals = Vars.vector(ages, a -> stock.numbers[0][a].log().minus(target[a].log()));
    if (model.setup.asap3) {
      walk("N1_devs", control, residuals);
      // Not a constant when the target is the equilibrium: it favours a small stock.
      add("N1_devs", Vars.sum(0, ages, a -> target[a].log()).times(Lognormal.weight(control)));
    } else {
      add("N1_devs", squares(control, residuals).times(Lognormal.weight(control)));
    }
  }

  private void penaliseRecruitment() {
    Control all = controls.get("rec_dev");
    if (counts(all)) {
      for (int y = 0; y < years; y++) {
        Control year = controls.get("rec_dev_" + model.years.at(y)).over(all);
        Var misfit = Lognormal.misfit(stock.recruitDeviations[y], Lognormal.sigma(year));
        if (constants == 1) {
          misfit = misfit.plus(stock.expectedRecruits[y].log()).plus(HALF_LOG_TWO_PI);
        }
        add("recruit_devs", misfit.times(Lognormal.weight(all)));
      }
    }
    Parameters p = model.parameters;
    prior("steepness_prior", controls.get("steepness"), trial.get(p.steepness).log(), 0);
    prior("SR_scaler_prior", controls.get("SR_scaler"), trial.get(p.logScaler), 0);
    if (p.m.isEstimated()) {
      prior("m_prior", controls.get("m"), trial.get(p.m).log(), 0);
    }
  }

  /** A lognormal prior whose median is the control's starting value. */
  private void prior(String part, Control control, Var logValue, double origin) {
    if (!counts(control)) {
      return;
    }
    if (!(control.value() > origin)) {
      throw control.error(
          "a lognormal prior cannot be centred on its value",
          "Start it higher, or give it a weight of 0");
    }
    double centre = Math.log(control.value() - origin);
    Var misfit = Lognormal.misfit(logValue.minus(centre), Lognormal.sigma(control));
    add(part, misfit.plus(constants * (HALF_LOG_TWO_PI + centre)).times(Lognormal.weight(control)));
  }

  /** Deviations that share one σ, and in ASAP3 also one ln σ. */
  private void walk(String part, Control control, Var[] deviations) {
    if (counts(control)) {
      double constant = Math.log(Lognormal.sigma(control)) + constants * HALF_LOG_TWO_PI;
      add(part, squares(control, deviations).plus(constant).times(Lognormal.weight(control)));
    }
  }

  private static Var squares(Control control, Var[] residuals) {
    double sigma = Lognormal.sigma(control);
    return Vars.sum(Arrays.stream(residuals).map(Var::square).toList()).div(2 * sigma * sigma);
  }

  /** A penalty applies from the phase in which its parameters are estimated. */
  private boolean counts(Control control) {
    return control.isEstimated()
        && (trial.isLastPhase() || trial.phase() >= control.get(Part.PHASE))
        && Lognormal.weight(control) > 0;
  }

  private void add(String part, Var term) {
    terms.computeIfAbsent(part, key -> new ArrayList<>()).add(term);
  }
}
