package org.otolith.nodes.length;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.otolith.models.length.LengthFrequencies;
import org.otolith.nodes.api.Settings;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.Tables;

/** New data around a fit's predictions, with the errors that its weights imply. */
final class Simulation {
  /** More fish than this add time and no noise worth having. */
  private static final int MOST_FISH = 200_000;

  private final Tables stock;
  private final Table fitted;
  private final UniformRandomProvider random;

  private Simulation(Tables stock, UniformRandomProvider random) {
    this.stock = stock;
    this.fitted = stock.table("fitted");
    this.random = random;
  }

  static Map<String, Table> of(Tables stock, Settings settings, UniformRandomProvider random) {
    Simulation simulation = new Simulation(stock, random);
    Map<String, Table> tables = new LinkedHashMap<>();
    Map<Integer, Double> factors = simulation.catchFactors();
    tables.put("catch", stock.table("catch").with("catch", row -> scaled(row, "catch", factors)));
    tables.put("lengths", simulation.lengths());
    if (CatchRates.comeFromIndex(stock, settings)) {
      // Effort is known without error, so the CPUE moves with the catch.
      String cpue = CatchRates.of(stock, settings).name();
      tables.put(
          "indices",
          stock
              .table("indices")
              .with(
                  "value",
                  row ->
                      scaled(row, "value", row.text("index").equals(cpue) ? factors : Map.of())));
    } else if (stock.has("indices")) {
      tables.put("indices", simulation.indices());
    }
    return tables;
  }

  private static double scaled(Row row, String column, Map<Integer, Double> factors) {
    return row.number(column, Double.NaN) * factors.getOrDefault(row.integer("year"), 1.0);
  }

  /** Each year's new catch over its old one. */
  private Map<Integer, Double> catchFactors() {
    Map<Integer, Double> factors = new HashMap<>();
    for (Row row : fitted.where("data", "catch").where("source", FittedTable.FISHERY).rows()) {
      factors.put(row.integer("year"), draw(row) / row.number("observed"));
    }
    return factors;
  }

  private Table indices() {
    Map<List<String>, Double> drawn = new HashMap<>();
    fitted.where("data", "indices").rows().forEach(row -> drawn.put(key(row, "source"), draw(row)));
    return stock
        .table("indices")
        .with(
            "value", row -> drawn.getOrDefault(key(row, "index"), row.number("value", Double.NaN)));
  }

  private static List<String> key(Row row, String name) {
    String month = row.number("month", -1) > 0 ? row.text("month") : "";
    return List.of(row.text(name), row.text("year"), month);
  }

  private double draw(Row row) {
    double z = ZigguratSampler.NormalizedGaussian.of(random).sample();
    return row.number("predicted") * Math.exp(row.number("sigma", 0) * z);
  }

  /** A sample of the effective size in each year, scaled up to the fish that were counted. */
  private Table lengths() {
    Table measured = stock.table("lengths");
    LengthFrequencies counted = LengthFrequencies.of(measured);
    Table predicted = fitted.where("data", "lengths");
    TableBuilder table = new TableBuilder();
    for (int year : counted.years()) {
      Table rows = predicted.where("year", Integer.toString(year));
      int fish =
          (int) Math.max(1, Math.min(MOST_FISH, Math.round(rows.row(0).number("sample_size"))));
      SharedStateDiscreteSampler sampler =
          GuideTableDiscreteSampler.of(random, rows.numbers("predicted"));
      int[] counts = new int[rows.size()];
      sampler.samples(fish).forEach(lengthClass -> counts[lengthClass]++);
      Row pattern = measured.find("year", Integer.toString(year)).orElseThrow();
      double scale = counted.total(year) / fish;
      for (Row row : rows.rows()) {
        table
            .row()
            .putAll(pattern)
            .put("length", row.number("length"))
            .put("count", counts[row.index()] * scale);
      }
    }
    return table.build();
  }
}
