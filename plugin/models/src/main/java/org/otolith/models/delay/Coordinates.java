package org.otolith.models.delay;

import java.util.HashMap;
import java.util.Map;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.fit.Trial;

/**
 * Makes the model's parameters from unbounded coordinates, running the stock as it goes. The
 * posterior is the same in any coordinates; these are chosen so that it is nearly normal in them.
 * For one recording.
 */
final class Coordinates implements Trajectory.Drivers {
  /** What the coordinates are for. */
  enum Purpose {
    /** The mode that users see: of log recruits, and of the logits of the bounded numbers. */
    MODE,
    /** The sampler's start, in its own coordinates. */
    START,
    SAMPLE
  }

  private final Trial trial;
  private final Names names;
  private final Purpose purpose;
  private final UsualStock usual;
  private final Jacobian jacobian = new Jacobian();
  private final Map<String, Var> scalars = new HashMap<>();
  private final RecruitCoordinates recruits;
  private final FishingCoordinates fishing;
  private final Trajectory trajectory;

  Coordinates(Problem problem, Trial trial, Purpose purpose) {
    this.trial = trial;
    this.names = problem.names();
    this.purpose = purpose;
    this.usual = UsualStock.of(problem);
    this.recruits = new RecruitCoordinates(problem, usual, trial, jacobian);
    for (Prior prior : problem.priors()) {
      if (prior.isFixed()) {
        scalars.put(prior.name(), Var.of(prior.usual()));
      } else if (purpose == Purpose.MODE || !CurveCoordinates.makes(problem, prior)) {
        jacobian.add(prior.logSlope(trial.get(prior.name())));
        scalars.put(prior.name(), prior.at(trial.get(prior.name())));
      }
    }
    if (purpose != Purpose.MODE) {
      Var m = get(Names.M);
      scalars.putAll(
          new CurveCoordinates(problem, usual, trial, jacobian).values(m, recruits.typicalSsb(m)));
    }
    this.fishing = new FishingCoordinates(problem, usual, trial, this::get, jacobian);
    Productivity productivity =
        new Productivity(problem.life(), problem.curve(), this::get, purpose != Purpose.SAMPLE);
    this.trajectory = new Trajectory(productivity, problem.years(), this);
  }

  /** One of the numbers that hold for all years. */
  Var get(String name) {
    Var value = scalars.get(name);
    if (value == null) {
      throw new IllegalArgumentException("The problem has no prior for " + name);
    }
    return value;
  }

  @Override
  public Var logRecruits(int y, Var logMedian, Population survivors) {
    return purpose == Purpose.MODE
        ? trial.get(names.recruits(y))
        : recruits.logRecruits(y, logMedian, survivors, get(Names.SIGMA_R));
  }

  @Override
  public Var f(int t, Var biomass) {
    // With recruits as coordinates, an F that chased the catch would make the run unstable.
    return fishing.f(t, purpose == Purpose.MODE ? usual.population().biomass() : biomass);
  }

  Trajectory trajectory() {
    return trajectory;
  }

  Var[] logF() {
    return fishing.logF();
  }

  Var[] season() {
    return fishing.season();
  }

  Var logJacobian() {
    return jacobian.log();
  }
}
