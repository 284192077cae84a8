package org.otolith.nodes.scaa;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.otolith.advice.Assessment;
import org.otolith.models.scaa.Fitter.Optimum;
import org.otolith.models.scaa.Results;
import org.otolith.models.scaa.Scaa;
import org.otolith.models.scaa.State;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.sampling.Posterior;
import org.otolith.nodes.sampling.Quantity;
import org.otolith.nodes.sampling.Sampling;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.sample.Draws;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The posterior of the model, sampled from its optimum, and its tables. */
final class SampledFit {
  /** How many draws are examined for an R0 that has run away, and how many of them may have. */
  private static final int EXAMINED = 100;

  private static final int TOLERATED = 2;

  private final Scaa model;
  private final Optimum optimum;
  private final Run run;
  private final Monitor monitor;
  private final Posterior posterior;

  SampledFit(Scaa model, Optimum optimum, Run run, Monitor monitor) {
    this.model = model;
    this.optimum = optimum;
    this.run = run;
    this.monitor = monitor.quiet();
    this.posterior = Posterior.sample(run, optimum.fit(), monitor);
  }

  /** One assessment for each draw, built when it is asked for. */
  static List<Assessment> assessments(Scaa model, Table draws) {
    return new AbstractList<>() {
      @Override
      public Assessment get(int draw) {
        return new State(model, Posterior.values(draws.row(draw))).assessment();
      }

      @Override
      public int size() {
        return draws.size();
      }
    };
  }

  /** Means add up along a random walk, as medians do not: together they are one sound state. */
  static Map<String, Double> means(Table draws) {
    Map<String, Double> means = new HashMap<>();
    for (String name : draws.columnNames()) {
      means.put(name, Arrays.stream(draws.numbers(name)).average().orElseThrow());
    }
    return means;
  }

  void putTables() {
    TableBuilder series = new TableBuilder();
    Map<String, List<Draws>> columns = new LinkedHashMap<>();
    Results.SERIES.forEach(name -> columns.put(name, posterior.draws().output(name, monitor)));
    for (int y = 0; y < model.years().size(); y++) {
      series.row().put("year", model.years().at(y));
      for (Map.Entry<String, List<Draws>> column : columns.entrySet()) {
        Posterior.putEstimate(series, column.getKey(), column.getValue().get(y));
      }
    }
    Draws ssb = last(columns.getOrDefault("ssb", List.of()));
    Draws f = last(columns.getOrDefault("f", List.of()));
    Table draws =
        withHeld(
            posterior.drawsTable(List.of(Quantity.of("ssb_last", ssb), Quantity.of("f_last", f))));
    State typical = new State(model, means(draws));

    Map<String, Double> summary = new LinkedHashMap<>(posterior.summary());
    summary.put("mode_objective", optimum.fit().objective());
    summary.putAll(typical.facts(optimum.r0Unbounded() || runsAway(draws)));
    summary.put(
        "last_ssb_f_correlation",
        new PearsonsCorrelation()
            .correlation(ssb.map(Math::log).values(), f.map(Math::log).values()));

    run.put("series", series.build());
    run.put("parameters", posterior.parametersTable());
    run.put("summary", State.summary(summary));
    typical.tables().forEach(run::put);
    run.put(Sampling.TABLE, draws);
  }

  private static Draws last(List<Draws> byYear) {
    return byYear.get(byYear.size() - 1);
  }

  /** A parameter that the search held has that value in every draw, and not its start. */
  private Table withHeld(Table draws) {
    List<String> held = new ArrayList<>();
    for (Parameter parameter : model.parameters()) {
      if (parameter.isEstimated() && !draws.has(parameter.name())) {
        held.add(parameter.name());
      }
    }
    Table whole = draws;
    for (String name : held) {
      double value = optimum.fit().parameter(name).value();
      whole = whole.with(name, row -> value);
    }
    return whole;
  }

  private boolean runsAway(Table draws) {
    long unbounded =
        IntStream.range(0, EXAMINED)
            .mapToObj(k -> draws.row((int) ((long) k * draws.size() / EXAMINED)))
            .filter(draw -> new State(model, Posterior.values(draw)).isR0Unbounded())
            .count();
    if (unbounded > TOLERATED) {
      run.warn(
          "R0 runs away in about "
              + unbounded
              + "% of the draws, so R0, SSB0 and MSY have no finite posterior. Fix the steepness"
              + " higher, or give SR_scaler a prior in controls.");
    }
    return unbounded > TOLERATED;
  }
}
