package org.otolith.models.length;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.otolith.models.length.Observations.Landing;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;

/**
 * The model's parameters, with their starts and bounds. Users name them on their natural scale, as
 * {@code k}; the search works on {@code log_k}. The exception is {@code initial_f}, which may be 0.
 */
public final class Unknowns {
  public static final String CATCH_SD = "catch_sd";
  public static final String INITIAL_F = "initial_f";
  public static final String INITIAL_RECRUITS = "initial_recruits";
  public static final String MEDIAN_RECRUITS = "median_recruits";

  /** The least error that an estimated catch variance may fall to. */
  public static final double CATCH_SD_FLOOR = 0.01;

  public static final double MAX_F = 5;

  private static final String LOG = "log_";

  /** Recruitments and catchabilities stay within this factor of their starts. */
  private static final double REACH = 1e5;

  private static final int SCALE_PHASE = 1;
  private static final int SHAPE_PHASE = 2;
  private static final int VARIANCE_PHASE = 3;

  private final Observations data;
  private final Assumptions assumptions;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final List<String> recruitments = new ArrayList<>();

  Unknowns(Setup setup, Observations data, Assumptions assumptions) {
    this.data = data;
    this.assumptions = assumptions;
    Starts starts = new Starts(setup, data, assumptions);
    declareRates(setup.structure(), starts.rates());
    declareRecruits(starts.recruits());
    declareFishing(starts);
    data.surveys()
        .forEach(survey -> declareScale(survey.catchability(), starts.catchability(survey)));
    if (assumptions.estimatesCatchError()) {
      declare(CATCH_SD, 0.1, CATCH_SD_FLOOR, 2, VARIANCE_PHASE);
    }
  }

  private void declareRates(Structure structure, Rates start) {
    double width = structure.classes().width();
    double longest = structure.classes().end();
    declare("k", start.k().value(), 0.005, 4, SHAPE_PHASE);
    // Below this, growth jumps from class to class, and the objective has many minima.
    declare("growth_sd", start.growthSd().value(), 0.1 * width, structure.linf(), SHAPE_PHASE);
    declare("l50", start.l50().value(), 0.02 * longest, 1.5 * longest, SHAPE_PHASE);
    declare("slope", start.slope().value(), 0.5 / longest, 20 / width, SHAPE_PHASE);
    declare("m", start.m().value(), 0.005, 5, SHAPE_PHASE);
  }

  private void declareRecruits(double start) {
    if (assumptions.equilibriumStart()) {
      recruitments.add(INITIAL_RECRUITS);
    }
    data.fishery().forEach(landing -> recruitments.add(recruits(landing.year())));
    recruitments.forEach(name -> declareScale(name, start));
    if (assumptions.recruitmentCv().isPresent()) {
      declareScale(MEDIAN_RECRUITS, start);
    }
  }

  private void declareFishing(Starts starts) {
    if (data.hasEffort()) {
      declareScale("q", starts.q());
    }
    boolean burnIn = data.fishery().get(0).burnIn();
    if (assumptions.equilibriumStart() || (burnIn && !data.hasEffort())) {
      Parameter free = Parameter.of(INITIAL_F, starts.f()).within(0, MAX_F).withScale(0.3);
      Double fixed = assumptions.fixed().get(INITIAL_F);
      parameters.put(
          INITIAL_F, fixed == null ? free.inPhase(SHAPE_PHASE) : free.withStart(fixed).fixed());
    }
    for (Landing landing : data.fishery()) {
      if (!data.hasEffort() && landing.isFitted()) {
        declare(f(landing.year()), starts.f(landing), 1e-9, MAX_F, SCALE_PHASE);
      }
    }
  }

  private void declareScale(String name, double start) {
    declare(name, start, start / REACH, start * REACH, SCALE_PHASE);
  }

  private void declare(String name, double start, double lower, double upper, int phase) {
    Double fixed = assumptions.fixed().get(name);
    Parameter free =
        Parameter.of(LOG + name, Math.log(start)).within(Math.log(lower), Math.log(upper));
    parameters.putIfAbsent(
        name, fixed == null ? free.inPhase(phase) : free.withStart(Math.log(fixed)).fixed());
  }

  /** The name of a year's recruitment. */
  public static String recruits(int year) {
    return "recruits_" + year;
  }

  /** The name of a year's F. */
  public static String f(int year) {
    return "f_" + year;
  }

  List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  /** The names of all recruitments, that of an initial equilibrium included. */
  List<String> recruitments() {
    return List.copyOf(recruitments);
  }

  /** The parameters' names on their natural scale, in the model's order. */
  public List<String> names() {
    return List.copyOf(parameters.keySet());
  }

  /** The name under which the search knows a parameter. */
  public static String searchName(String name) {
    return isLogged(name) ? LOG + name : name;
  }

  /** The name under which users know a parameter of the search. */
  public static String naturalName(String searchName) {
    return searchName.startsWith(LOG) ? searchName.substring(LOG.length()) : searchName;
  }

  /** Whether the search works on its logarithm. */
  public static boolean isLogged(String name) {
    return !name.equals(INITIAL_F);
  }

  /** A parameter on its natural scale. */
  public static Var value(Trial trial, String name) {
    return isLogged(name) ? logOf(trial, name).exp() : trial.get(name);
  }

  static Var logOf(Trial trial, String name) {
    return trial.get(LOG + name);
  }

  /** What these parameter values mean for the stock. */
  public Drivers drivers(Trial trial) {
    Optional<Drivers.Equilibrium> start =
        assumptions.equilibriumStart()
            ? Optional.of(
                new Drivers.Equilibrium(value(trial, INITIAL_RECRUITS), value(trial, INITIAL_F)))
            : Optional.empty();
    return new Drivers(
        Rates.named(name -> value(trial, name)),
        start,
        data.fishery().stream().map(landing -> value(trial, recruits(landing.year()))).toList(),
        data.fishery().stream().map(landing -> fishing(trial, landing)).toList());
  }

  private Var fishing(Trial trial, Landing landing) {
    if (landing.effort().isPresent()) {
      return value(trial, "q").times(landing.effort().getAsDouble());
    }
    if (landing.weight() == 0) {
      return Var.ZERO;
    }
    return value(trial, landing.burnIn() ? INITIAL_F : f(landing.year()));
  }
}
