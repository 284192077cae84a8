package org.otolith.models.scaa;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.otolith.models.scaa.Fleet.Removal;
import org.otolith.models.scaa.Survey.Observation;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** New data around a fit's predictions: lognormal totals and multinomial ages. */
public final class Simulation {
  /** More fish than this are as good as the shares themselves. */
  private static final int LARGEST_SAMPLE = 100_000;

  private final Scaa model;
  private final Population stock;
  private final UniformRandomProvider random;

  /** New values by table and column, then by fleet or index, year, and age or row. */
  private final Map<List<String>, Double> drawn = new HashMap<>();

  public Simulation(Scaa model, Map<String, Double> values, UniformRandomProvider random) {
    this.model = model;
    this.stock = model.at(values);
    this.random = random;
  }

  /** The data tables, by name. What was not fitted stays as it was. */
  public Map<String, Table> tables() {
    for (Fleet fleet : model.fleets) {
      drawRemovals(fleet, false);
      drawRemovals(fleet, true);
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    Table totals = model.setup.table("catch");
    for (String column : List.of("catch", "discards")) {
      totals = totals.with(column, row -> drawn.getOrDefault(key(column, row), row.number(column)));
    }
    tables.put("catch", totals);
    tables.put("catch_at_age", atAge("catch_at_age", "fleet", List.of("value", "discards")));
    if (!model.surveys.isEmpty()) {
      tables.put("indices", drawIndices());
    }
    if (model.setup.has("index_at_age")) {
      tables.put("index_at_age", atAge("index_at_age", "index", List.of("value")));
    }
    return tables;
  }

  private static List<String> key(String column, Row row) {
    return List.of(column, row.text("fleet"), row.text("year"));
  }

  private void drawRemovals(Fleet fleet, boolean discards) {
    double lambda = discards ? fleet.discardLambda : fleet.catchLambda;
    for (int y = 0; y < fleet.open.length; y++) {
      Removal observed = discards ? fleet.discards[y] : fleet.landings[y];
      if (fleet.open[y] && observed.total() > 0) {
        String year = Integer.toString(model.years.at(y));
        double predicted = stock.removedWeight(fleet, y, discards).value();
        drawn.put(
            List.of(discards ? "discards" : "catch", fleet.name, year),
            predicted * noise(observed.sigma(), lambda));
        List<String> cell = List.of("fleet", discards ? "discards" : "value", fleet.name, year);
        drawAges(cell, fleet.ages, observed.ages(), stock.removals(fleet, y, discards));
      }
    }
  }

  private Table drawIndices() {
    Map<List<String>, Double> values = new HashMap<>();
    for (int i = 0; i < model.surveys.size(); i++) {
      Survey survey = model.surveys.get(i);
      for (Observation at : survey.observations) {
        double predicted = stock.logIndex(i, at).exp().value();
        values.put(when(at.row()), predicted * noise(at.sigma(), survey.lambda));
        List<String> cell = List.of("index", "value", survey.name, at.row().text("year"));
        drawAges(cell, survey.ages, at.ages(), stock.seen(i, at, survey.compositionWeight));
        at.lacking().forEach(age -> drawn.remove(withAge(cell, age)));
      }
    }
    return model
        .setup
        .table("indices")
        .with("value", row -> values.getOrDefault(when(row), row.number("value", Double.NaN)));
  }

  private static List<String> when(Row row) {
    return List.of(row.text("index"), row.text("year"), row.text("month"));
  }

  /** A weight λ on a likelihood divides its variance. */
  private double noise(double sigma, double lambda) {
    double sd = lambda > 0 ? sigma / Math.sqrt(lambda) : sigma;
    return Math.exp(sd * ZigguratSampler.NormalizedGaussian.of(random).sample());
  }

  /** Keeps the size of the predicted numbers, so that the result is still a catch at age. */
  private void drawAges(List<String> cell, Span ages, Composition observed, Var[] predicted) {
    double total = Vars.sum(predicted).value();
    if (!observed.isFitted() || !(total > 0)) {
      return;
    }
    long size = Math.max(1, Math.min(LARGEST_SAMPLE, Math.round(observed.sampleSize())));
    var sampler = GuideTableDiscreteSampler.of(random, Vars.values(predicted));
    int[] counts = new int[predicted.length];
    for (long fish = 0; fish < size; fish++) {
      counts[sampler.sample()]++;
    }
    for (int a = 0; a < counts.length; a++) {
      drawn.put(withAge(cell, ages.at(a)), total * counts[a] / (double) size);
    }
  }

  private static List<String> withAge(List<String> cell, int age) {
    return List.of(cell.get(0), cell.get(1), cell.get(2), cell.get(3), Integer.toString(age));
  }

  /** Adds a row where fish were drawn at an age that had none. */
  private Table atAge(String name, String owner, List<String> columns) {
    Map<List<String>, Map<Integer, Row>> years = new LinkedHashMap<>();
    for (Row row : model.setup.table(name).rows()) {
      years
          .computeIfAbsent(CatchSetup.key(row, owner), key -> new LinkedHashMap<>())
          .put(row.integer("age"), row);
    }
    TableBuilder table = new TableBuilder();
    years.forEach(
        (key, rows) -> {
          Row any = rows.values().iterator().next();
          for (int age = model.ages.first(); age <= model.ages.last(); age++) {
            List<String> value = withAge(List.of(owner, "value", key.get(0), key.get(1)), age);
            if (rows.containsKey(age) || drawn.containsKey(value)) {
              table.row().putAll(rows.getOrDefault(age, any)).put("age", age);
              for (String column : columns) {
                Double fish =
                    drawn.get(withAge(List.of(owner, column, key.get(0), key.get(1)), age));
                if (fish != null) {
                  table.put(column, fish);
                }
              }
              if (!rows.containsKey(age) && any.has("release")) {
                table.put("release", 0);
              }
            }
          }
        });
    return table.build();
  }
}
