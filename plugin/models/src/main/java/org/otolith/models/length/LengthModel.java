package org.otolith.models.length;

import java.util.ArrayList;
import java.util.List;
import org.otolith.models.length.Observations.Landing;
import org.otolith.numerics.ad.Densities;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;

/**
 * The objective of the length-based model: minus the weighted log-likelihoods of the lengths, the
 * catches and any indices, and minus the log priors. All constants are included.
 */
public final class LengthModel implements Model {
  private final Setup setup;
  private final Observations data;
  private final Assumptions assumptions;
  private final Unknowns unknowns;

  /** Log-likelihoods and log priors, before weighting. */
  public record Parts(Var lengths, Var catches, Var indices, Var mPrior, Var recruitment) {}

  /** A model whose starting values are derived from the data. */
  public LengthModel(Setup setup, Observations data, Assumptions assumptions) {
    this.setup = setup;
    this.data = data;
    this.assumptions = assumptions;
    this.unknowns = new Unknowns(setup, data, assumptions);
  }

  public Setup setup() {
    return setup;
  }

  public Observations data() {
    return data;
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  public Unknowns unknowns() {
    return unknowns;
  }

  @Override
  public List<Parameter> parameters() {
    return unknowns.parameters();
  }

  /** Reports {@code biomass}, {@code recruits}, {@code f}, {@code catch} and any {@code ssb}. */
  @Override
  public Var objective(Trial trial) {
    Drivers drivers = unknowns.drivers(trial);
    List<Year> years = drivers.run(population(drivers.rates()));
    int n = years.size();
    trial.report("biomass", Vars.vector(n, y -> years.get(y).biomass(setup.weight(y))));
    trial.report("catch", Vars.vector(n, y -> years.get(y).catchInWeight(setup.weight(y))));
    trial.report("recruits", Vars.vector(n, drivers.recruits()::get));
    trial.report("f", Vars.vector(n, drivers.f()::get));
    if (setup.spawning().isPresent()) {
      Var[] ssb = Vars.vector(n, y -> years.get(y).ssb(setup.weight(y), setup.spawning().get()));
      trial.report("ssb", ssb);
      trial.report("last_ssb_f", ssb[n - 1], drivers.f().get(n - 1));
    }
    Parts parts = parts(trial, years);
    Assumptions.Weights weights = assumptions.weights();
    return Vars.sum(
            parts.lengths().times(weights.lengths()),
            parts.catches().times(weights.catches()),
            parts.indices().times(weights.indices()),
            parts.mPrior(),
            parts.recruitment())
        .negate();
  }

  /** The model to sample. The prior is a density in M, but the sampler moves log M. */
  public Model posterior() {
    return Model.of(
        parameters(),
        trial ->
            objective(trial)
                .minus(
                    Unknowns.logOf(trial, "m")
                        .times(assumptions.fixed().containsKey("m") ? 0 : 1)));
  }

  private Population population(Rates rates) {
    return data.surveys().stream().anyMatch(survey -> survey.ages().isPresent())
        ? Population.byAge(setup.structure(), rates)
        : Population.byLength(setup.structure(), rates);
  }

  /** The parts of the objective, for the stock that these parameters give. */
  public Parts parts(Trial trial, List<Year> years) {
    List<Var> lengths = new ArrayList<>();
    List<Var> catches = new ArrayList<>();
    for (int y = 0; y < years.size(); y++) {
      Landing landing = data.fishery().get(y);
      if (landing.sampleSize() > 0) {
        lengths.add(Densities.logMultinomial(data.counts(landing), shares(years.get(y))));
      }
      if (landing.isFitted()) {
        Var predicted = years.get(y).catchInWeight(setup.weight(y));
        Var residual = predicted.log().minus(Math.log(landing.weight()));
        catches.add(Densities.logNormal(residual, catchSd(trial, landing)));
      }
    }
    List<Var> indices = new ArrayList<>();
    for (Survey survey : data.surveys()) {
      Var residual =
          predictedIndex(trial, survey, years).log().minus(Math.log(survey.row().number("value")));
      indices.add(Densities.logNormal(residual, survey.sd()));
    }
    return new Parts(
        Vars.sum(lengths), Vars.sum(catches), Vars.sum(indices), mPrior(trial), recruitment(trial));
  }

  /**
   * The deviance of the lengths for each class in which a fish is expected. It is near 1 if the
   * model is right and the fish were sampled at random.
   */
  public double lengthMisfit(Trial constants) {
    Drivers drivers = unknowns.drivers(constants);
    List<Year> years = drivers.run(population(drivers.rates()));
    double deviance = 0;
    int classes = 0;
    for (int y = 0; y < years.size(); y++) {
      Landing landing = data.fishery().get(y);
      double counted = data.lengths().total(landing.year());
      double fish = Math.max(counted, landing.sampleSize());
      double[] counts = data.lengths().counts(landing.year());
      double[] shares = Vars.values(shares(years.get(y)));
      for (int x = 0; x < shares.length; x++) {
        double share = counts[x] == 0 ? 0 : counts[x] / counted;
        deviance += share == 0 ? 0 : 2 * fish * share * Math.log(share / shares[x]);
        classes += fish * shares[x] > 0.5 ? 1 : 0;
      }
    }
    return deviance / classes;
  }

  /** The share of the catch expected in each class. */
  public Var[] shares(Year year) {
    Var[] shares = year.catchShares();
    double floor = assumptions.weights().minShare();
    return Vars.vector(shares.length, x -> shares[x].plus(floor).div(1 + shares.length * floor));
  }

  /** The error of a catch, on the log scale. */
  public Var catchSd(Trial trial, Landing landing) {
    return assumptions.estimatesCatchError()
        ? Unknowns.value(trial, Unknowns.CATCH_SD)
        : Var.of(landing.sd());
  }

  public Var predictedIndex(Trial trial, Survey survey, List<Year> years) {
    Year year = years.get(setup.years().index(survey.year()));
    return Unknowns.value(trial, survey.catchability()).times(survey.abundance(year, setup));
  }

  /** Lognormal in M, with σ² = log(1 + cv²) and μ = log(mode) + σ². */
  private Var mPrior(Trial trial) {
    if (assumptions.fixed().containsKey("m")) {
      return Var.ZERO;
    }
    Var logM = Unknowns.logOf(trial, "m");
    double sd = Assumptions.logSd(assumptions.mPrior().cv());
    double mean = Math.log(assumptions.mPrior().mode()) + sd * sd;
    return Densities.logNormal(logM.minus(mean), sd).minus(logM);
  }

  /** Each log recruitment is normal about a common mean. */
  private Var recruitment(Trial trial) {
    if (assumptions.recruitmentCv().isEmpty()) {
      return Var.ZERO;
    }
    Var mean = Unknowns.logOf(trial, Unknowns.MEDIAN_RECRUITS);
    List<String> names = unknowns.recruitments();
    Var[] deviations =
        Vars.vector(names.size(), i -> Unknowns.logOf(trial, names.get(i)).minus(mean));
    return Densities.logNormal(
        deviations, Var.of(Assumptions.logSd(assumptions.recruitmentCv().get())));
  }
}
