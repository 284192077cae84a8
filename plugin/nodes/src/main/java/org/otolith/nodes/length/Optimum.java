package org.otolith.nodes.length;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.otolith.models.length.LengthModel;
import org.otolith.models.length.Unknowns;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Start;
import org.otolith.numerics.fit.Diagnosis;
import org.otolith.numerics.fit.Estimate;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.FittedParameter;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Optimizer;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The search for the objective's minimum, and what it found. */
final class Optimum {
  private static final int RESTARTS = 3;
  private static final double RESTART_SCATTER = 0.3;

  private Optimum() {}

  /** A search that fails is tried again from other starts, unless its start was asked for. */
  static Fit search(Model model, Start start, Monitor monitor) {
    Map<String, Double> earlier = start.parameters().map(Optimum::searchValues).orElse(Map.of());
    if (start.jitter() > 0) {
      return Optimizer.standard()
          .startingFrom(earlier)
          .jittered(start.jitter(), start.seed())
          .minimize(model, monitor);
    }
    Fit fit = Optimizer.standard().warmStart(earlier).minimize(model, monitor);
    return fit.converged()
        ? fit
        : Optimizer.standard().withRestarts(RESTARTS, RESTART_SCATTER, 1).minimize(model, monitor);
  }

  /** The values of a {@code parameters} table, under the names and on the scales of the search. */
  static Map<String, Double> searchValues(Table parameters) {
    Map<String, Double> values = new HashMap<>();
    for (Row row : parameters.filter(row -> row.has("value")).rows()) {
      String name = row.text("name");
      double value = row.number("value");
      values.put(Unknowns.searchName(name), Unknowns.isLogged(name) ? Math.log(value) : value);
    }
    return values;
  }

  static Estimates estimate(Run run, LengthModel model) {
    Fit fit = search(model, run.inputs().start(), run.monitor());
    boolean converged = judge(run, model, fit);
    Map<String, Double> summary = new LinkedHashMap<>();
    summary.put("objective", fit.objective());
    summary.put("parameters", (double) fit.estimated().size());
    summary.put("max_gradient", fit.maxGradient());
    summary.put("converged", converged ? 1.0 : 0.0);
    if (model.setup().spawning().isPresent()) {
      summary.put("last_ssb_f_correlation", lastCorrelation(fit));
    }
    return new Estimates(
        fit.constants(),
        Estimates.series(model, name -> cells(fit, name)),
        parameters(model, fit),
        summary);
  }

  /** Whether an estimated catch variance ended on its floor, which fails the run. */
  static boolean reportCollapse(Run run, LengthModel model, Fit fit) {
    boolean collapsed =
        model.assumptions().estimatesCatchError()
            && fit.parameter(Unknowns.searchName(Unknowns.CATCH_SD)).value()
                <= Math.log(Unknowns.CATCH_SD_FLOOR) + 1e-6;
    if (collapsed) {
      run.notConverged(
          "The catch variance collapsed to its floor (a CV of 0.01), so the fit has not converged."
              + " The model has enough free recruitments to match every catch exactly, and the"
              + " objective then falls without limit. Set catch-cv to a number, such as 0.1.");
    }
    return collapsed;
  }

  private static boolean judge(Run run, LengthModel model, Fit fit) {
    boolean collapsed = reportCollapse(run, model, fit);
    for (Diagnosis diagnosis : fit.diagnoses()) {
      if (diagnosis.kind() == Diagnosis.Kind.ON_BOUND) {
        run.warn(diagnosis.message());
      } else {
        run.notConverged(diagnosis.message());
      }
      if (model.assumptions().recruitmentCv().isEmpty()
          && diagnosis.parameters().stream().anyMatch(name -> name.startsWith("log_recruits"))) {
        run.warn(
            "The data hardly show some recruitments. Set recruitment-cv, to 1 for instance, to draw"
                + " them towards the mean.");
      }
    }
    return fit.converged() && !collapsed;
  }

  private static Estimates.Cell cells(Fit fit, String name) {
    List<Estimate> estimates = fit.estimates(name);
    return (row, y) -> {
      Estimate estimate = estimates.get(y);
      boolean positive = estimate.value() > 0;
      row.put(name, estimate.value())
          .put(name + "_se", estimate.se())
          .put(name + "_lower", positive ? estimate.lognormalLower() : 0)
          .put(name + "_upper", positive ? estimate.lognormalUpper() : estimate.upper());
    };
  }

  /** To first order it is also that of their logarithms. */
  private static double lastCorrelation(Fit fit) {
    double[][] covariance = fit.covariance("last_ssb_f");
    return covariance[0][1] / Math.sqrt(covariance[0][0] * covariance[1][1]);
  }

  private static Table parameters(LengthModel model, Fit fit) {
    TableBuilder table = new TableBuilder();
    for (String name : model.unknowns().names()) {
      FittedParameter fitted = fit.parameter(Unknowns.searchName(name));
      Estimate found = fitted.estimate();
      boolean logged = Unknowns.isLogged(name);
      double value = logged ? Math.exp(found.value()) : found.value();
      table
          .row()
          .put("name", name)
          .put("value", model.assumptions().fixed().getOrDefault(name, value))
          .put("se", logged ? value * found.se() : found.se())
          .put("lower", logged ? Math.exp(found.lower()) : Math.max(0, found.lower()))
          .put("upper", logged ? Math.exp(found.upper()) : found.upper())
          .put("at_bound", fitted.atBound())
          .put("estimated", fitted.parameter().isEstimated());
    }
    return table.build();
  }
}
