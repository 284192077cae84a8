package org.otolith.nodes.length;

import java.util.List;
import org.otolith.models.length.LengthModel;
import org.otolith.models.length.Observations.Landing;
import org.otolith.models.length.Survey;
import org.otolith.models.length.Year;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Trial;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The {@code fitted} table. Residuals are in standard errors, as the weights imply them. */
final class FittedTable {
  static final String FISHERY = "fishery";

  private final LengthModel model;
  private final Trial trial;
  private final List<Year> years;
  private final TableBuilder table =
      new TableBuilder()
          .texts("source", "data")
          .numbers("year", "length", "observed", "predicted", "residual", "sigma", "sample_size");

  FittedTable(LengthModel model, Trial trial, List<Year> years) {
    this.model = model;
    this.trial = trial;
    this.years = years;
    addCatches();
    addIndices();
    addLengths();
  }

  Table build() {
    return table.build();
  }

  private void addCatches() {
    for (Landing landing : model.data().fishery()) {
      if (landing.isFitted()) {
        row(FISHERY, "catch", landing.year());
        lognormal(landing.weight(), predictedCatch(landing), catchSigma(landing));
      }
    }
  }

  /** Adds the catch rates behind the effort. They have the catch's residuals. */
  void addCatchRates(String source, String data) {
    for (Landing landing : model.data().fishery()) {
      if (landing.isFitted()) {
        double effort = landing.effort().orElseThrow();
        row(source, data, landing.year());
        lognormal(landing.weight() / effort, predictedCatch(landing) / effort, catchSigma(landing));
      }
    }
  }

  private double predictedCatch(Landing landing) {
    int y = model.setup().years().index(landing.year());
    return years.get(y).catchInWeight(model.setup().weight(y)).value();
  }

  private double catchSigma(Landing landing) {
    return weighted(model.catchSd(trial, landing).value(), model.assumptions().weights().catches());
  }

  /** A log-likelihood with weight w is that of a variance w times smaller. */
  static double weighted(double sd, double weight) {
    return weight > 0 ? sd / Math.sqrt(weight) : Double.NaN;
  }

  private void addIndices() {
    for (Survey survey : model.data().surveys()) {
      row(survey.index(), "indices", survey.year());
      if (survey.row().number("month", -1) > 0) {
        table.put("month", survey.row().number("month"));
      }
      lognormal(
          survey.row().number("value"),
          model.predictedIndex(trial, survey, years).value(),
          weighted(survey.sd(), model.assumptions().weights().indices()));
    }
  }

  private void addLengths() {
    double[] edges = model.setup().structure().classes().lowerEdges();
    for (Landing landing : model.data().fishery()) {
      if (landing.sampleSize() == 0) {
        continue;
      }
      double[] counts = model.data().counts(landing);
      double[] shares =
          Vars.values(model.shares(years.get(model.setup().years().index(landing.year()))));
      double size = landing.sampleSize() * model.assumptions().weights().lengths();
      for (int x = 0; x < edges.length; x++) {
        double observed = counts[x] / landing.sampleSize();
        row(FISHERY, "lengths", landing.year())
            .put("length", edges[x])
            .put("observed", observed)
            .put("predicted", shares[x])
            .put("residual", devianceResidual(size * observed, size * shares[x]))
            .put("sample_size", size);
      }
    }
  }

  /** Unlike Pearson's, it stays readable where one fish turns up in a nearly empty class. */
  private static double devianceResidual(double observed, double expected) {
    double ratioTerm = observed == 0 ? 0 : observed * Math.log(observed / expected);
    double deviance = 2 * (ratioTerm - (observed - expected));
    return Math.signum(observed - expected) * Math.sqrt(Math.max(0, deviance));
  }

  private TableBuilder row(String source, String data, int year) {
    return table.row().put("source", source).put("data", data).put("year", year);
  }

  private void lognormal(double observed, double predicted, double sigma) {
    table
        .put("observed", observed)
        .put("predicted", predicted)
        .put("residual", Math.log(observed / predicted) / sigma)
        .put("sigma", sigma);
  }
}
