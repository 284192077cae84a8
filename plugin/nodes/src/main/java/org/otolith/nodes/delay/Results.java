package org.otolith.nodes.delay;

import java.util.List;
import java.util.Map;
import org.otolith.models.delay.DelayModel.Output;
import org.otolith.models.delay.Landings;
import org.otolith.models.delay.LifeCycle;
import org.otolith.models.delay.Names;
import org.otolith.models.delay.Population;
import org.otolith.models.delay.Problem;
import org.otolith.models.delay.Survey;
import org.otolith.models.delay.Trajectory;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.sampling.Interval;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** The fit's tables. */
final class Results {
  private final Problem problem;
  private final LifeCycle life;
  private final Span years;
  private final Estimates estimates;
  private final Table parameters;
  private final ParameterSet central;

  Results(Problem problem, Estimates estimates) {
    this.problem = problem;
    this.life = problem.life();
    this.years = problem.landings().years();
    this.estimates = estimates;
    TableBuilder all = new TableBuilder();
    estimates.parameters().rows().forEach(row -> all.row().putAll(row));
    Reported.fixed(problem)
        .forEach(
            (name, value) ->
                all.row().put("name", name).put("value", value).put("at_bound", false));
    this.parameters = all.build();
    this.central = ParameterSet.of(parameters);
  }

  void putInto(Run run) {
    Trajectory trajectory = central.trajectory(life, problem.curve(), years);
    run.put("series", series());
    run.put("at_age", atAge(trajectory));
    run.put("parameters", parameters);
    run.put("fitted", fitted());
    run.put("summary", summary());
    run.put("recruitment", trajectory.productivity().stockRecruit().table());
    if (life.isMonthly()) {
      run.put("months", months());
    }
    PressedBounds.warnings(problem, estimates).forEach(run::warn);
  }

  private Table series() {
    List<String> columns = List.of("ssb", "biomass", "recruits", "f", "catch");
    List<List<Interval>> values =
        List.of(Output.SSB, Output.BIOMASS, Output.RECRUITS, Output.F, Output.CATCH).stream()
            .map(estimates::of)
            .toList();
    TableBuilder table = new TableBuilder().numbers("year").numbers(columns.toArray(String[]::new));
    for (int y = 0; y < years.size(); y++) {
      table.row().put("year", years.at(y));
      for (int c = 0; c < columns.size(); c++) {
        values.get(c).get(y).putInto(table, columns.get(c));
      }
    }
    return table.build();
  }

  private Table months() {
    List<Interval> biomass = estimates.of(Output.STEP_BIOMASS);
    List<Interval> f = estimates.of(Output.WALK);
    List<Interval> season = estimates.of(Output.SEASON);
    TableBuilder table = new TableBuilder();
    for (int t = 0; t < f.size(); t++) {
      table.row().put("year", years.at(t / life.steps())).put("month", t % life.steps() + 1);
      biomass.get(t).putInto(table, "biomass");
      (problem.landings().isClosed(t) ? new Interval(0, 0, 0, 0) : f.get(t)).putInto(table, "f");
      season.get(t).putInto(table, "season");
      table.put("split", problem.landings().isSplit(t));
    }
    return table.build();
  }

  /** The young cohorts and the rest at spawning time. */
  private Table atAge(Trajectory trajectory) {
    double[] f = Vars.values(trajectory.f());
    TableBuilder table = new TableBuilder();
    for (int y = 0; y < years.size(); y++) {
      Population population = trajectory.at(y * life.steps() + life.spawnStep());
      double numbersLeft = population.numbers().value();
      double biomassLeft = population.biomass().value();
      for (int k = 0; k <= life.cohorts(); k++) {
        boolean young = k < life.cohorts();
        double n = young ? population.cohortNumbers(k).value() : Math.max(0, numbersLeft);
        // A remainder too small to survive rounding has the weight of its youngest fish.
        boolean pooled = !young && n > 1e-9 * population.numbers().value();
        double weight = pooled ? biomassLeft / n : population.cohortWeight(k);
        numbersLeft -= n;
        biomassLeft -= n * weight;
        table
            .row()
            .put("year", years.at(y))
            .put("age", life.recruitAge() + k)
            .put("n", n)
            .put("f", f[y])
            .put("weight", weight)
            .put("maturity", life.maturity(k))
            .put("m", central.get(Names.M));
      }
    }
    return table.build();
  }

  private Table fitted() {
    TableBuilder table = new TableBuilder().texts("source").numbers("year");
    Landings landings = problem.landings();
    double[] catches = estimates.values(Output.STEP_CATCH);
    for (int t = 0; t < landings.size(); t++) {
      if (landings.isObserved(t)) {
        table.row().put("source", "catch").put("year", years.at(t / life.steps()));
        if (life.isMonthly()) {
          table.put("month", t % life.steps() + 1);
        }
        putFit(table, landings.at(t), catches[t], central.get(Names.SIGMA_CATCH), "catch");
      }
    }
    double[] predicted = estimates.values(Output.INDICES);
    int next = 0;
    for (Survey survey : problem.surveys()) {
      for (Survey.Observation observation : survey.observations()) {
        Row row = observation.row();
        table.row().put("source", survey.name()).put("year", row.integer("year"));
        if (row.has("month")) {
          table.put("month", row.number("month"));
        }
        double sigma = observation.sigma(central.get(Names.sigmaIndex(survey.name())));
        putFit(table, row.number("value"), predicted[next++], sigma, "indices");
      }
    }
    return table.build();
  }

  private static void putFit(
      TableBuilder row, double observed, double predicted, double sigma, String data) {
    row.put("observed", observed)
        .put("predicted", predicted)
        .put("residual", Math.log(observed / predicted) / sigma)
        .put("sigma", sigma)
        .put("data", data);
  }

  private Table summary() {
    Map<String, Double> rows = estimates.summary();
    rows.put("recruit_age", (double) life.recruitAge());
    TableBuilder table = new TableBuilder();
    rows.forEach((name, value) -> table.row().put("name", name).put("value", value));
    return table.build();
  }
}
