package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.otolith.models.scaa.Survey.Observation;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.stock.data.Biology;

/** The stock through the years at one set of parameters, and what fleets and indices see of it. */
final class Population {
  final Trial trial;
  final Fishing fishing;
  final BevertonHolt curve;

  /** The factor on the table's natural mortality: 1 unless M is estimated. */
  final Var mScale;

  // By year and age. Numbers are those of 1 January.
  final Var[][] m;
  final Var[][] z;
  final Var[][] numbers;

  // By year.
  final Var[] ssb;
  final Var[] expectedRecruits;
  final Var[] recruitDeviations;

  private final Scaa model;
  private final Biology biology;
  private final int years;
  private final int ages;
  private final List<Var[]> logQ = new ArrayList<>();
  private final List<Var[]> indexSelectivity = new ArrayList<>();

  Population(Scaa model, Trial trial) {
    this.model = model;
    this.trial = trial;
    this.biology = model.setup.biology;
    this.years = model.years.size();
    this.ages = model.ages.size();
    Parameters p = model.parameters;
    this.fishing = new Fishing(model, trial);
    double meanM = model.setup.meanM();
    Var level = p.m.isEstimated() ? trial.get(p.m) : Var.of(p.m.start());
    this.mScale = meanM > 0 ? level.div(meanM) : Var.ONE;
    this.m = new Var[years][];
    this.z = new Var[years][];
    for (int y = 0; y < years; y++) {
      m[y] = Vars.times(Var.of(biology.m().year(y)), mScale);
      z[y] = Vars.plus(m[y], fishing.total[y]);
    }
    this.curve = stockRecruit();
    this.recruitDeviations = p.recruitDeviations(trial);
    this.numbers = new Var[years][];
    this.ssb = new Var[years];
    this.expectedRecruits = new Var[years];
    for (int y = 0; y < years; y++) {
      numbers[y] = y == 0 ? firstYear() : survivors(y - 1);
      expectedRecruits[y] = curve.recruits(parents(y, spawners(y, numbers[y], z[y])));
      numbers[y][0] = expectedRecruits[y].times(recruitDeviations[y].exp());
      ssb[y] = spawners(y, numbers[y], z[y]);
    }
    for (int i = 0; i < model.surveys.size(); i++) {
      logQ.add(p.logQ.get(i).path(trial, years));
      Parameters.Curve own = p.indexCurves.get(i);
      indexSelectivity.add(own.form().curve(trial.get(own.parameters()), model.ages));
    }
  }

  /** Unfished SSB per recruit is that of the last year. */
  private BevertonHolt stockRecruit() {
    Var[] natural = m[years - 1];
    Var ssbPerRecruit = spawners(years - 1, survivorship(natural), natural);
    Var scaler = trial.get(model.parameters.logScaler).exp();
    Var steepness = trial.get(model.parameters.steepness);
    return model.setup.controls.get("SR_scaler").word(List.of("r0", "ssb0")).equals("r0")
        ? new BevertonHolt(steepness, scaler, scaler.times(ssbPerRecruit))
        : new BevertonHolt(steepness, scaler.div(ssbPerRecruit), scaler);
  }

  /** Numbers per recruit at equilibrium, with a plus group. */
  static Var[] survivorship(Var[] mortality) {
    int plus = mortality.length - 1;
    Var[] alive = new Var[mortality.length];
    alive[0] = Var.ONE;
    for (int a = 1; a <= plus; a++) {
      alive[a] = alive[a - 1].times(mortality[a - 1].negate().exp());
    }
    alive[plus] = alive[plus].div(mortality[plus].negate().exp().complement());
    return alive;
  }

  /** The first year's numbers, before its recruits. */
  private Var[] firstYear() {
    Var[] deviations = trial.get(model.parameters.firstYearDeviations);
    return Vars.vector(
        ages, a -> a == 0 ? Var.ZERO : deviations[a - 1].exp().times(startingNumbers(a)));
  }

  double startingNumbers(int a) {
    return model.setup.controls.get("N1_age" + model.ages.at(a)).value();
  }

  /** The numbers of the year after y, before its recruits. The last age is a plus group. */
  Var[] survivors(int y) {
    Var[] left = Vars.vector(ages, a -> numbers[y][a].times(z[y][a].negate().exp()));
    Var[] next = Vars.vector(ages, a -> a == 0 ? Var.ZERO : left[a - 1]);
    next[ages - 1] = next[ages - 1].plus(left[ages - 1]);
    return next;
  }

  /** SSB = Σ N·fecundity·exp(−τ·Z), with the biology of year y. */
  Var spawners(int y, Var[] fish, Var[] mortality) {
    return Vars.sum(
        0,
        ages,
        a ->
            fish[a]
                .times(model.fecundity(y, a))
                .times(mortality[a].times(-biology.spawnTime().get(y, a)).exp()));
  }

  /**
   * The SSB that spawned year y's recruits. That of the first year stands in for earlier ones.
   *
   * @param older this year's SSB without its recruits
   */
  Var parents(int y, Var older) {
    int lag = model.ages.first();
    return lag == 0 || y == 0 ? older : ssb[Math.max(0, y - lag)];
  }

  /** Baranov's equation: the numbers that a mortality takes, F·N·(1 − exp(−Z))/Z. */
  private Var[] taken(Var[] f, int y) {
    return Vars.vector(ages, a -> f[a].times(numbers[y][a].times(z[y][a].meanSurvival())));
  }

  /** The fleet's landings or dead discards in numbers, over its own ages. */
  Var[] removals(Fleet fleet, int y, boolean discards) {
    Var[][][] f = discards ? fishing.discarded : fishing.landed;
    return model.within(fleet.ages, taken(f[fleet.number - 1][y], y));
  }

  /** The same in weight. */
  Var removedWeight(Fleet fleet, int y, boolean discards) {
    Var[] weights = Var.of(discards ? fleet.discardWeight[y] : fleet.catchWeight[y]);
    return Vars.dot(removals(fleet, y, discards), model.within(fleet.ages, weights));
  }

  Var[] selectivity(int i, int y) {
    int fleet = model.surveys.get(i).fleet;
    return fleet < 0 ? indexSelectivity.get(i) : fishing.selectivity(model.fleets.get(fleet), y);
  }

  /** What index i sees at each of its ages: s·N·survival·weight. */
  Var[] seen(int i, Observation at, double[][] weight) {
    int y = at.y();
    Var[] s = selectivity(i, y);
    return model.within(
        model.surveys.get(i).ages,
        Vars.vector(
            ages,
            a ->
                at.lacking().contains(model.ages.at(a))
                    ? Var.ZERO
                    : numbers[y][a].times(at.survival(z[y][a])).times(s[a]).times(weight[y][a])));
  }

  Var logCatchability(int i, int y, String block) {
    Parameter shift = model.parameters.qBlocks.get(i).get(block);
    return shift == null ? logQ.get(i)[y] : logQ.get(i)[y].plus(trial.get(shift));
  }

  /** ln(q·Σ what it sees). */
  Var logIndex(int i, Observation at) {
    Var total = Vars.sum(seen(i, at, model.surveys.get(i).totalWeight));
    return logCatchability(i, at.y(), at.qBlock()).plus(total.log());
  }

  /** The columns of {@code series}. */
  Map<String, Var[]> series() {
    Map<String, Var[]> series = new LinkedHashMap<>();
    series.put("ssb", ssb);
    series.put("biomass", Vars.vector(years, y -> Vars.dot(numbers[y], biology.weight().year(y))));
    series.put("recruits", Vars.vector(years, y -> numbers[y][0]));
    series.put("f", Vars.vector(years, this::reportedF));
    series.put(
        "catch",
        Vars.vector(
            years,
            y ->
                Vars.sum(
                    model.fleets.stream().map(fleet -> removedWeight(fleet, y, false)).toList())));
    return series;
  }

  Var reportedF(int y) {
    Var[] f = model.within(model.fAges, fishing.total[y]);
    if (model.fWeighting == 1) {
      return Vars.mean(f);
    }
    Var[] weights =
        model.within(
            model.fAges,
            model.fWeighting == 2 ? numbers[y] : Vars.times(numbers[y], biology.weight().year(y)));
    return Vars.dot(f, weights).div(Vars.sum(weights));
  }
}
