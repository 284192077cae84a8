package org.otolith.stock.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.Tables;

/** Catch in weight, from whichever table carries it. */
public final class Catches {
  private Catches() {}

  /** The {@code catch} table, or else one summed from {@code catch_at_age} and {@code biology}. */
  public static Table table(Tables tables) {
    if (tables.has("catch") || !tables.has("catch_at_age")) {
      return tables.table("catch");
    }
    Table atAge = tables.table("catch_at_age");
    if (atAge.rows().stream().anyMatch(row -> row.number("raised", 1) == 0)) {
      throw atAge.error(
          "it counts the sampled fish (its column raised is 0), so it does not give the total"
              + " catch",
          "Add a catch table with the landings");
    }
    Span years = Span.years(atAge);
    Span ages = Span.ages(atAge);
    YearByAge weight =
        YearByAge.of(
            tables.table("biology"), years, ages, row -> Biology.weight(row, "catch_weight"));
    Map<String, SortedMap<Integer, Double>> byFleet = new LinkedHashMap<>();
    for (Row row : atAge.rows()) {
      int year = row.integer("year");
      double caught =
          row.number("value") * weight.get(years.index(year), ages.index(row.integer("age")));
      byFleet
          .computeIfAbsent(row.text("fleet", ""), fleet -> new TreeMap<>())
          .merge(year, caught, Double::sum);
    }
    TableBuilder summed = new TableBuilder();
    byFleet.forEach(
        (fleet, totals) ->
            totals.forEach(
                (year, total) -> {
                  summed.row().put("year", year);
                  if (atAge.has("fleet")) {
                    summed.put("fleet", fleet);
                  }
                  summed.put("catch", total);
                }));
    return summed.build().named("catch, summed from catch_at_age");
  }

  /** Each year's total over fleets and months. A year with no row is absent. */
  public static SortedMap<Integer, Double> byYear(Table catches) {
    SortedMap<Integer, Double> totals = new TreeMap<>();
    for (Row row : catches.rows()) {
      totals.merge(row.integer("year"), row.number("catch"), Double::sum);
    }
    return totals;
  }
}
