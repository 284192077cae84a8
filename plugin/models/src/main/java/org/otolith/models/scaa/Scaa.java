package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.stock.Row;
import org.otolith.stock.data.Span;

/** The statistical catch-at-age model of one stock: its data, parameters and objective. */
public final class Scaa implements Model {
  /** Reported: the last year's log SSB, its log F, and their sum. */
  static final String LAST_YEAR = "last_year";

  final Setup setup;
  final Span years;
  final Span ages;
  final List<Fleet> fleets = new ArrayList<>();
  final List<Survey> surveys = new ArrayList<>();
  final Parameters parameters;

  /** The ages of the reported F. */
  final Span fAges;

  /** Their weighting: 1 none, 2 by numbers, 3 by biomass. */
  final int fWeighting;

  /** Whether SSB counts mature fish rather than their weight. */
  final boolean maturityAlone;

  /** Builds the model, or refuses its inputs with the cause. */
  public Scaa(Setup setup) {
    this.setup = setup;
    this.years = setup.years;
    this.ages = setup.ages;
    for (int f = 1; f <= setup.fleets.size(); f++) {
      fleets.add(new Fleet(setup, f));
    }
    for (int i = 1; i <= setup.indices.size(); i++) {
      List<Row> observed =
          setup.rows("indices", "index", setup.indices.get(i - 1)).stream()
              .filter(IndexSetup::isObserved)
              .toList();
      if (!observed.isEmpty()) {
        surveys.add(new Survey(setup, i, observed));
      }
    }
    this.parameters = new Parameters(setup, fleets, surveys);
    this.fAges = Fleet.range(setup.controls.get("f_ages"), ages);
    List<String> weightings = List.of("none", "numbers", "biomass");
    this.fWeighting = weightings.indexOf(setup.controls.get("f_weighting").word(weightings)) + 1;
    this.maturityAlone =
        setup.controls.get("fecundity").word(List.of("weight", "maturity")).equals("maturity");
    double spawners = 0;
    for (int a = 0; a < ages.size(); a++) {
      spawners += fecundity(years.size() - 1, a);
    }
    if (!(spawners > 0)) {
      throw setup
          .table("biology")
          .error("no fish spawn in " + years.last(), "Give maturity and weight above 0");
    }
  }

  @Override
  public List<Parameter> parameters() {
    return parameters.all();
  }

  @Override
  public Var objective(Trial trial) {
    Population population = new Population(this, trial);
    if (trial.isLastPhase()) {
      population.series().forEach(trial::report);
      Var logSsb = population.ssb[years.size() - 1].log();
      Var logF = population.reportedF(years.size() - 1).log();
      trial.report(LAST_YEAR, logSsb, logF, logSsb.plus(logF));
    }
    return new Objective(this, trial, population).total();
  }

  public Span years() {
    return years;
  }

  /** Counted as ASAP3 does, with the last recruitment deviation, which the others determine. */
  int parameterCount() {
    long free = parameters().stream().filter(Parameter::isEstimated).count();
    return (int) free + (parameters.recruitDeviations.get(0).isEstimated() ? 1 : 0);
  }

  /** The stock at these parameter values, as plain numbers. */
  Population at(Map<String, Double> values) {
    return new Population(this, Trial.at(parameters(), values));
  }

  /** What one fish alive at spawning time adds to SSB. */
  double fecundity(int y, int a) {
    return maturityAlone
        ? setup.biology.maturity().get(y, a) * setup.biology.femaleShare().get(y, a)
        : setup.biology.fecundity(y, a);
  }

  /** The part of a vector over all ages that lies in a range. */
  Var[] within(Span range, Var[] byAge) {
    return Arrays.copyOfRange(byAge, ages.index(range.first()), ages.index(range.last()) + 1);
  }
}
