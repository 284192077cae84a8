package org.otolith.nodes.delay;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Catches;

/** New catches and indices, drawn around a fit's predictions with its own errors. */
final class Resample {
  /** An observation's series and time; month 0 is a whole year. */
  private record Key(String data, String source, int year, double month) {
    static Key of(String data, String source, Row row) {
      return new Key(data, source, row.integer("year"), row.number("month", 0));
    }

    Key wholeYear() {
      return new Key(data, source, year, 0);
    }
  }

  private final Map<Key, Double> observed = new HashMap<>();
  private final Map<Key, Double> drawn = new HashMap<>();

  private Resample() {}

  static Map<String, Table> tables(Tables fitted, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    Resample resample = new Resample();
    for (Row row : fitted.table("fitted").rows()) {
      Key key = Key.of(row.text("data"), row.text("source"), row);
      double value = row.number("predicted") * Math.exp(row.number("sigma") * normal.sample());
      resample.add(key, row.number("observed"), value);
      if (key.data().equals("catch") && key.month() > 0) {
        resample.add(key.wholeYear(), row.number("observed"), value);
      }
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put(
        "catch",
        Catches.table(fitted)
            .with("catch", row -> resample.scaled(Key.of("catch", "catch", row), row, "catch")));
    tables.put(
        "indices",
        fitted
            .table("indices")
            .with(
                "value",
                row -> resample.scaled(Key.of("indices", row.text("index"), row), row, "value")));
    return tables;
  }

  private void add(Key key, double was, double now) {
    observed.merge(key, was, Double::sum);
    drawn.merge(key, now, Double::sum);
  }

  /** A row keeps its share of the total that was fitted. One that was not fitted stays. */
  private double scaled(Key key, Row row, String column) {
    Key total = drawn.containsKey(key) || key.data().equals("indices") ? key : key.wholeYear();
    return row.number(column, Double.NaN)
        * (drawn.getOrDefault(total, 1.0) / observed.getOrDefault(total, 1.0));
  }
}
