package org.otolith.models.scaa;

import java.util.Set;
import org.otolith.models.scaa.Fleet.Removal;
import org.otolith.models.scaa.Survey.Observation;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** The {@code fitted} table. Totals have log residuals, and age shares have Pearson residuals. */
final class Residuals {
  private final Scaa model;
  private final Population stock;
  private final TableBuilder table =
      new TableBuilder()
          .texts("source")
          .numbers("year", "age", "observed", "predicted", "residual")
          .texts("data")
          .numbers("sigma", "sample_size");

  Residuals(Scaa model, Population stock) {
    this.model = model;
    this.stock = stock;
  }

  Table table() {
    for (Fleet fleet : model.fleets) {
      putRemovals(fleet, false);
      putRemovals(fleet, true);
    }
    for (int i = 0; i < model.surveys.size(); i++) {
      Survey survey = model.surveys.get(i);
      boolean monthly =
          survey.observations.stream().map(Observation::y).distinct().count()
              < survey.observations.size();
      for (Observation at : survey.observations) {
        start("indices", survey.name, at.y());
        putTotal(at.value(), stock.logIndex(i, at).exp().value(), at.sigma());
        if (monthly) {
          table.put("month", at.month());
        }
      }
      for (Observation at : survey.observations) {
        Var[] seen = stock.seen(i, at, survey.compositionWeight);
        putShares("index_at_age", survey.name, at.y(), survey.ages, at.ages(), seen, at.lacking());
      }
    }
    return table.build();
  }

  private void putRemovals(Fleet fleet, boolean discards) {
    String source = discards ? fleet.name + " discards" : fleet.name;
    Removal[] observed = discards ? fleet.discards : fleet.landings;
    for (int y = 0; y < observed.length; y++) {
      double predicted = stock.removedWeight(fleet, y, discards).value();
      if (fleet.open[y] && (!discards || observed[y].total() > 0 || predicted > 0)) {
        start("catch", source, y);
        putTotal(observed[y].total(), predicted, observed[y].sigma());
      }
    }
    for (int y = 0; y < observed.length; y++) {
      if (fleet.open[y]) {
        Var[] numbers = stock.removals(fleet, y, discards);
        putShares("catch_at_age", source, y, fleet.ages, observed[y].ages(), numbers, Set.of());
      }
    }
  }

  private TableBuilder start(String data, String source, int y) {
    return table.row().put("source", source).put("year", model.years.at(y)).put("data", data);
  }

  private void putTotal(double observed, double predicted, double sigma) {
    table
        .put("observed", observed)
        .put("predicted", predicted)
        .put(
            "residual", observed > 0 && predicted > 0 ? Math.log(observed / predicted) : Double.NaN)
        .put("sigma", sigma);
  }

  private void putShares(
      String data,
      String source,
      int y,
      Span ages,
      Composition observed,
      Var[] numbers,
      Set<Integer> lacking) {
    if (!observed.isFitted()) {
      return;
    }
    double[] predicted = Vars.values(Composition.shares(numbers));
    for (int a = 0; a < predicted.length; a++) {
      if (lacking.contains(ages.at(a))) {
        continue;
      }
      double se = Math.sqrt(predicted[a] * (1 - predicted[a]) / observed.sampleSize());
      start(data, source, y)
          .put("age", ages.at(a))
          .put("observed", observed.share(a))
          .put("predicted", predicted[a])
          .put("residual", se > 0 ? (observed.share(a) - predicted[a]) / se : Double.NaN)
          .put("sample_size", observed.sampleSize());
    }
  }
}
