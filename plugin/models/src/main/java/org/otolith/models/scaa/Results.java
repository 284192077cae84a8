package org.otolith.models.scaa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.otolith.models.scaa.Fitter.Optimum;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Estimate;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.FittedParameter;
import org.otolith.numerics.fit.Parameter;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The tables of a fit at its optimum, with delta-method standard errors. */
public final class Results {
  /** The columns of {@code series}, which the model reports under the same names. */
  public static final List<String> SERIES = List.of("ssb", "biomass", "recruits", "f", "catch");

  private final Scaa model;
  private final Optimum optimum;
  private final Fit fit;
  private final State state;

  public Results(Scaa model, Optimum optimum) {
    this.model = model;
    this.optimum = optimum;
    this.fit = optimum.fit();
    this.state = new State(model, fit.values());
  }

  /** Every fit table, by name. */
  public Map<String, Table> tables(boolean converged) {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("series", series());
    tables.put("parameters", parameters());
    tables.put("summary", summary(converged));
    tables.putAll(state.tables());
    return tables;
  }

  private Table series() {
    Map<String, List<Estimate>> columns = new LinkedHashMap<>();
    SERIES.forEach(name -> columns.put(name, fit.estimates(name)));
    TableBuilder table = new TableBuilder().numbers("year").numbers(SERIES.toArray(String[]::new));
    for (int y = 0; y < model.years.size(); y++) {
      table.row().put("year", model.years.at(y));
      for (Map.Entry<String, List<Estimate>> column : columns.entrySet()) {
        String name = column.getKey();
        Estimate estimate = column.getValue().get(y);
        table
            .put(name, finite(estimate.value()))
            .put(name + "_se", finite(estimate.se()))
            .put(name + "_lower", finite(estimate.lognormalLower()))
            .put(name + "_upper", finite(estimate.lognormalUpper()));
      }
    }
    return table.build();
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private Table parameters() {
    List<Parameter> free = model.parameters.recruitDeviations;
    Parameter beforeLast = free.get(free.size() - 1);
    TableBuilder table = new TableBuilder();
    for (FittedParameter fitted : fit.parameters()) {
      put(table, fitted.parameter(), fitted.estimate(), fitted.atBound());
      if (fitted.name().equals(beforeLast.name())) {
        Estimate last =
            fit.estimates(trial -> new Var[] {Vars.sum(trial.get(free)).negate()}).get(0);
        Parameter derived =
            Parameter.of("rec_dev_" + model.years.last(), 0).inPhase(beforeLast.phase());
        put(table, derived, derived.isEstimated() ? last : new Estimate(0, Double.NaN), false);
      }
    }
    return table.build();
  }

  private static void put(
      TableBuilder table, Parameter parameter, Estimate estimate, boolean atBound) {
    table
        .row()
        .put("name", parameter.name())
        .put("value", estimate.value())
        .put("se", estimate.se())
        .put("lower", Math.max(parameter.lower(), estimate.lower()))
        .put("upper", Math.min(parameter.upper(), estimate.upper()))
        .put("at_bound", atBound)
        .put("estimated", parameter.isEstimated());
  }

  private Table summary(boolean converged) {
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("objective", fit.objective());
    values.putAll(state.objectiveParts());
    values.put("parameters", (double) model.parameterCount());
    values.put("max_gradient", fit.maxGradient());
    values.put("converged", converged ? 1.0 : 0.0);
    values.put("aic", 2 * fit.objective() + 2 * model.parameterCount());
    values.putAll(state.facts(optimum.r0Unbounded()));
    values.put("last_ssb_f_correlation", lastCorrelation());
    return State.summary(values);
  }

  /** From the variances of log SSB, log F and their sum. */
  private double lastCorrelation() {
    List<Estimate> logs = fit.estimates(Scaa.LAST_YEAR);
    double ssb = logs.get(0).se();
    double f = logs.get(1).se();
    double both = logs.get(2).se();
    return (both * both - ssb * ssb - f * f) / (2 * ssb * f);
  }
}
