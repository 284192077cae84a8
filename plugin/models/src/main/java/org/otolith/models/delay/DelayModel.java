package org.otolith.models.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.otolith.models.delay.Coordinates.Purpose;
import org.otolith.numerics.ad.Tape;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.FittedParameter;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Optimizer;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.numerics.sample.Plan;
import org.otolith.numerics.sample.Sample;
import org.otolith.numerics.sample.Sampler;
import org.otolith.numerics.work.Monitor;

/**
 * The posterior over unbounded {@link Coordinates}, for the optimiser and the sampler. Each
 * coordinate has the name of the quantity that it moves, and {@link Output} gives the quantities.
 */
public final class DelayModel {
  /** The parts of the objective. */
  public static final List<String> PARTS =
      List.of("catch", "indices", "recruitment", "f", "priors");

  /** The first guess at the precision of a σ's coordinate, of which the mode says nothing. */
  private static final double PRECISION_OF_SIGMA = 25;

  /** What the model reports, under the constant's name. */
  public enum Output {
    /** One for each of the problem's priors. */
    SCALARS,
    /** R0, K and φ. */
    EQUILIBRIA,
    SSB,
    BIOMASS,
    RECRUITS,
    F,
    CATCH,
    LAST_SSB_AND_F,
    STEP_BIOMASS,
    STEP_CATCH,
    /** The F of each step, as the walk has it even while the fishery is closed. */
    WALK,
    SEASON,
    /** The median q of each block, given the rest. */
    Q,
    /** The standard deviation of its logarithm, given the rest. */
    LOG_Q_SD,
    /** The prediction of each observation of each index. */
    INDICES,
    /** Minus the log of each of the {@link DelayModel#PARTS}. */
    OBJECTIVES
  }

  private final Problem problem;

  public DelayModel(Problem problem) {
    this.problem = problem;
  }

  /** The number of parameters, not counting the catchabilities, which are integrated out. */
  public int size() {
    return coordinates(Purpose.SAMPLE).size();
  }

  List<Parameter> coordinates(Purpose purpose) {
    Names names = problem.names();
    List<Parameter> all = new ArrayList<>();
    for (Prior prior : problem.priors()) {
      if (!prior.isFixed()) {
        boolean logit = purpose == Purpose.MODE || !CurveCoordinates.makes(problem, prior);
        Parameter parameter =
            Parameter.of(prior.name(), logit ? prior.coordinate(prior.usual()) : 0);
        all.add(prior.isSigma() && purpose != Purpose.SAMPLE ? parameter.fixed() : parameter);
      }
    }
    double logRecruits = purpose == Purpose.MODE ? Math.log(UsualStock.of(problem).recruits()) : 0;
    for (int y : problem.freeYears()) {
      all.add(Parameter.of(names.recruits(y), logRecruits));
    }
    IntStream.range(0, problem.landings().size())
        .forEach(t -> all.add(Parameter.of(names.f(t), 0)));
    Arrays.stream(problem.freeSeasons()).forEach(t -> all.add(Parameter.of(names.season(t), 0)));
    return all;
  }

  /**
   * Starting values for {@link #mode} from an earlier fit. F starts from the catches, as usual.
   *
   * @param estimates each parameter's value by name, or NaN
   */
  public Map<String, Double> startNear(ToDoubleFunction<String> estimates) {
    Map<String, Double> starts = new HashMap<>();
    for (Prior prior : problem.priors()) {
      starts.put(prior.name(), prior.coordinate(estimates.applyAsDouble(prior.name())));
    }
    for (int y : problem.freeYears()) {
      String name = problem.names().recruits(y);
      starts.put(name, Math.log(estimates.applyAsDouble(name)));
    }
    return starts;
  }

  /** The posterior mode, with each σ at its usual value. */
  public Fit mode(Optimizer optimizer, Monitor monitor) {
    return minimize(Purpose.MODE, optimizer, monitor);
  }

  /** The same in the sampler's coordinates, as a centre for {@link #sample}. */
  public Fit centre(Optimizer optimizer, Monitor monitor) {
    return minimize(Purpose.START, optimizer, monitor);
  }

  private Fit minimize(Purpose purpose, Optimizer optimizer, Monitor monitor) {
    Model model = Model.of(coordinates(purpose), trial -> objective(trial, purpose));
    return optimizer.minimize(model, monitor);
  }

  /** Minus the log density of all the coordinates, with every {@link Output}. */
  Tape record() {
    List<Parameter> all = coordinates(Purpose.SAMPLE);
    return Tape.record(
        all.size(), (x, outputs) -> objective(Trial.of(all, x, outputs), Purpose.SAMPLE));
  }

  /** Samples the whole posterior, starting around the result of {@link #centre}. */
  public Sample sample(Fit mode, Plan plan, Monitor monitor) {
    List<Parameter> all = coordinates(Purpose.SAMPLE);
    double[] centre = mode.parameters().stream().mapToDouble(FittedParameter::value).toArray();
    int[] estimated =
        IntStream.range(0, all.size())
            .filter(i -> mode.parameter(all.get(i).name()).parameter().isEstimated())
            .toArray();
    double[][] hessian = new double[all.size()][all.size()];
    for (int i = 0; i < hessian.length; i++) {
      hessian[i][i] = PRECISION_OF_SIGMA;
    }
    double[][] atMode = mode.hessian();
    for (int i = 0; i < estimated.length; i++) {
      for (int j = 0; j < estimated.length; j++) {
        hessian[estimated[i]][estimated[j]] = atMode[i][j];
      }
    }
    return Sampler.sample(record(), all, centre, hessian, plan, monitor);
  }

  private Var objective(Trial trial, Purpose purpose) {
    Coordinates at = new Coordinates(problem, trial, purpose);
    Trajectory trajectory = at.trajectory();
    PosteriorDensity density =
        new PosteriorDensity(problem, at::get, trajectory, at.logF(), at.season());
    Var[] objectives = Vars.times(density.parts(), Var.of(-1));
    for (Output output : Output.values()) {
      trial.report(output.name(), output(output, at, trajectory, density, objectives));
    }
    return Vars.sum(objectives).minus(at.logJacobian());
  }

  private Var[] output(
      Output output, Coordinates at, Trajectory stock, PosteriorDensity density, Var[] objectives) {
    List<Catchability> blocks = density.catchabilities();
    Productivity productivity = stock.productivity();
    return switch (output) {
      case SCALARS ->
          problem.priors().stream().map(each -> at.get(each.name())).toArray(Var[]::new);
      case EQUILIBRIA -> new Var[] {productivity.r0(), productivity.unfishedBiomass(), stock.phi()};
      case SSB -> stock.ssb();
      case BIOMASS -> stock.biomass();
      case RECRUITS -> stock.recruits();
      case F -> stock.f();
      case CATCH -> stock.catches();
      case STEP_BIOMASS -> stock.biomassByStep();
      case STEP_CATCH -> stock.catchByStep();
      case LAST_SSB_AND_F ->
          new Var[] {stock.ssb()[problem.years() - 1], stock.f()[problem.years() - 1]};
      case WALK -> Arrays.stream(at.logF()).map(Var::exp).toArray(Var[]::new);
      case SEASON -> at.season();
      case Q -> blocks.stream().map(each -> each.logQ().exp()).toArray(Var[]::new);
      case LOG_Q_SD -> blocks.stream().map(each -> each.precision().pow(-0.5)).toArray(Var[]::new);
      case INDICES ->
          blocks.stream().flatMap(each -> each.predicted().stream()).toArray(Var[]::new);
      case OBJECTIVES -> objectives;
    };
  }
}
