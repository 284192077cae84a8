package org.otolith.models.vpa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.otolith.numerics.ad.Outputs;
import org.otolith.numerics.ad.Tape;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.ad.Workspace;
import org.otolith.numerics.fit.Estimate;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.Parameter;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The tables of a solved VPA. Only a tuned one that converged has standard errors. */
final class VpaTables {
  private static final List<String> SERIES = List.of("ssb", "biomass", "recruits", "f");

  private final Vpa vpa;
  private final double[] logF;
  private final Optional<Fit> fit;
  private final boolean converged;
  private final Population stock;
  private final Agreement agreement;
  private final Optional<Workspace> derivatives;
  private final double[][] covariance;
  private final double errorScale;

  VpaTables(Vpa vpa, double[] logF, Optional<Fit> fit, boolean converged) {
    this.vpa = vpa;
    this.logF = logF.clone();
    this.fit = fit;
    this.converged = converged;
    stock = vpa.population(Var.of(logF));
    agreement = vpa.agreement(stock);
    Optional<Fit> sound = fit.filter(found -> converged);
    covariance = sound.map(Fit::covariance).orElse(new double[0][]);
    errorScale = sound.isPresent() ? agreement.errorScale() : Double.NaN;
    derivatives = sound.map(found -> Tape.record(logF.length, this::report).workspace());
  }

  private Var report(Var[] inputs, Outputs outputs) {
    Population varying = vpa.population(inputs);
    SERIES.forEach(name -> outputs.report(name, quantity(varying, name)));
    outputs.report(
        "coefficients",
        vpa.agreement(varying).estimates().stream()
            .map(Agreement.Coefficient::value)
            .toArray(Var[]::new));
    return Var.ZERO;
  }

  private static Var[] quantity(Population stock, String name) {
    return Vars.vector(
        stock.years().size(),
        y ->
            switch (name) {
              case "ssb" -> stock.ssb(y);
              case "biomass" -> stock.biomass(y);
              case "recruits" -> stock.n(y, 0);
              default -> stock.meanF(y);
            });
  }

  /** The derivatives of a reported quantity by the log terminal F; NaN without errors. */
  private double[][] gradients(String name, int size) {
    return derivatives.map(found -> found.jacobian(name, logF)).orElse(new double[size][0]);
  }

  /** The delta method. */
  private double covariance(double[] first, double[] second) {
    if (derivatives.isEmpty()) {
      return Double.NaN;
    }
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < second.length; j++) {
        sum += first[i] * covariance[i][j] * second[j];
      }
    }
    return sum * errorScale * errorScale;
  }

  private double variance(double[] gradient) {
    return Math.max(0, covariance(gradient, gradient));
  }

  List<Estimate> logTerminalF() {
    List<Estimate> estimates = new ArrayList<>();
    for (int a = 0; a < logF.length; a++) {
      double[] unit = new double[logF.length];
      unit[a] = 1;
      estimates.add(new Estimate(logF[a], Math.sqrt(variance(unit))));
    }
    return estimates;
  }

  Map<String, Table> all() {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("series", series());
    tables.put("at_age", atAge());
    tables.put("parameters", parameters());
    tables.put("fitted", fitted());
    tables.put("summary", summary());
    if (fit.isPresent()) {
      tables.put("index_fits", indexFits());
    }
    return tables;
  }

  private Table series() {
    int years = vpa.years().size();
    TableBuilder table = new TableBuilder().numbers("year");
    SERIES.forEach(table::numbers);
    List<Var[]> values = SERIES.stream().map(name -> quantity(stock, name)).toList();
    List<double[][]> gradients = SERIES.stream().map(name -> gradients(name, years)).toList();
    for (int y = 0; y < years; y++) {
      table.row().put("year", vpa.years().at(y));
      table.put("catch", vpa.catches().landedWeight(y, stock.biology()));
      for (int k = 0; k < SERIES.size(); k++) {
        String name = SERIES.get(k);
        Estimate estimate =
            new Estimate(values.get(k)[y].value(), Math.sqrt(variance(gradients.get(k)[y])));
        table.put(name, estimate.value()).put(name + "_se", estimate.se());
        table.put(name + "_lower", estimate.lognormalLower());
        table.put(name + "_upper", estimate.lognormalUpper());
      }
    }
    return table.build();
  }

  private Table atAge() {
    TableBuilder table = new TableBuilder();
    boolean discards = vpa.catches().hasDiscards();
    for (int y = 0; y < vpa.years().size(); y++) {
      for (int a = 0; a < vpa.ages().size(); a++) {
        double f = stock.f(y, a).value();
        table.row().put("year", vpa.years().at(y)).put("age", vpa.ages().at(a));
        table.put("n", stock.n(y, a).value()).put("f", f);
        if (discards) {
          table.put("f_landed", f * vpa.catches().landedShare(y, a));
        }
        stock.biology().putInto(table, y, a);
      }
    }
    return table.build();
  }

  /** A coefficient's variance is that from the terminal F plus that of its own regression. */
  private Table parameters() {
    TableBuilder table = new TableBuilder();
    List<Parameter> declared = vpa.parameters();
    List<Estimate> estimates = logTerminalF();
    for (int a = 0; a < logF.length; a++) {
      Parameter parameter = declared.get(a);
      put(table, parameter.name(), estimates.get(a))
          .put("at_bound", logF[a] <= parameter.lower() || logF[a] >= parameter.upper());
    }
    List<Agreement.Coefficient> coefficients = agreement.estimates();
    double[][] gradients = gradients("coefficients", coefficients.size());
    for (int i = 0; i < coefficients.size(); i++) {
      Agreement.Coefficient coefficient = coefficients.get(i);
      double variance = variance(gradients[i]) + coefficient.ownVariance().value();
      put(
          table,
          coefficient.name(),
          new Estimate(coefficient.value().value(), Math.sqrt(variance)));
    }
    return table.build();
  }

  private static TableBuilder put(TableBuilder table, String name, Estimate estimate) {
    return table
        .row()
        .put("name", name)
        .put("value", estimate.value())
        .put("se", estimate.se())
        .put("lower", estimate.lower())
        .put("upper", estimate.upper())
        .put("at_bound", false);
  }

  private Table indexFits() {
    TableBuilder table = new TableBuilder();
    for (IndexFit index : agreement.fits()) {
      List<String> blocks = index.index().blocks();
      for (int k = 0; k < blocks.size(); k++) {
        table.row().put("index", index.index().name());
        if (!blocks.get(k).isEmpty()) {
          table.put("q_block", blocks.get(k));
        }
        table.put("q", index.logQ(k).exp().value()).put("b", index.exponent().value());
        table.put("sigma", agreement.sigma(index).value()).put("n", index.size(k));
      }
    }
    return table.build();
  }

  private Table fitted() {
    TableBuilder table =
        new TableBuilder()
            .texts("source")
            .numbers("year", "observed", "predicted", "residual", "sigma")
            .texts("data");
    for (IndexFit index : agreement.fits()) {
      double sigma = agreement.sigma(index).value();
      for (int i = 0; i < index.size(); i++) {
        Row observation = index.index().observations().get(i);
        table.row().put("source", index.index().name()).put("year", observation.integer("year"));
        table.put("observed", observation.number("value"));
        table.put("predicted", index.logPredicted(i).exp().value());
        table.put("residual", index.residual(i).value() / sigma);
        table.put("sigma", sigma).put("data", observation.text(SurveyAges.ORIGIN, "indices"));
        if (observation.number("month", 0) >= 1) {
          table.put("month", observation.number("month"));
        }
      }
    }
    return table.build();
  }

  private Table summary() {
    VpaOptions options = vpa.options();
    Map<String, Double> rows = new LinkedHashMap<>();
    double parameters = logF.length + agreement.coefficients();
    rows.put("objective", fit.map(Fit::objective).orElse(Double.NaN));
    for (IndexFit index : agreement.fits()) {
      rows.put("objective_index_" + index.index().name(), agreement.misfit(index).value());
    }
    if (fit.isPresent() && options.ridge() > 0) {
      rows.put("objective_ridge", agreement.penalty(Vpa.terminalF(Var.of(logF))).value());
    }
    rows.put("parameters", parameters);
    rows.put("max_gradient", fit.map(Fit::maxGradient).orElse(Double.NaN));
    rows.put("converged", converged ? 1.0 : 0);
    boolean likelihood = options.tuning() == VpaOptions.Tuning.ML && options.ridge() == 0;
    rows.put("aic", likelihood ? 2 * fit.orElseThrow().objective() + 2 * parameters : Double.NaN);
    rows.put("recruit_age", (double) vpa.ages().first());
    rows.put("f_age_min", (double) vpa.ages().first());
    rows.put("f_age_max", (double) vpa.ages().last());
    rows.put("f_weighting", 1.0);
    rows.put("pope", options.equation() == CatchEquation.POPE ? 1.0 : 0);
    rows.put("plus_group", options.plusGroup() ? 1.0 : 0);
    if (derivatives.isPresent()) {
      int years = vpa.years().size();
      double[] ssb = gradients("ssb", years)[years - 1];
      double[] f = gradients("f", years)[years - 1];
      double correlation = covariance(ssb, f) / Math.sqrt(variance(ssb) * variance(f));
      rows.put("last_ssb_f_correlation", Math.max(-1, Math.min(1, correlation)));
    }
    TableBuilder table = new TableBuilder();
    rows.forEach((name, value) -> table.row().put("name", name).put("value", value));
    return table.build();
  }
}
