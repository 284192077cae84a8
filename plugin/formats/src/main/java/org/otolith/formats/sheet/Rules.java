package org.otolith.formats.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.otolith.stock.Column;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;

/** What every known table must satisfy, wherever it came from. */
public final class Rules {
  private static final Map<String, String> UNITS =
      Map.of(
          "number", "number", "numbers", "number", "n", "number", "biomass", "biomass", "b",
          "biomass", "weight", "biomass", "ssb", "ssb");

  private Rules() {}

  /** Refuses impossible values, rows without their year or age, and rows given twice. */
  public static Table check(Table table, Schema schema) {
    List<Field> present =
        schema.fields().stream().filter(field -> table.has(field.name())).toList();
    for (Field field : present) {
      Column column = table.column(field.name());
      for (int i = 0; i < table.size(); i++) {
        if (column.isMissing(i)) {
          if (field.key() && field.required()) {
            throw table
                .row(i)
                .error(field.name(), "the value is missing", "Fill it in on every row");
          }
        } else if (!field.isText()) {
          field.check(table.row(i), column.number(i));
        }
      }
    }
    checkRepeats(
        table,
        present.stream().filter(Field::key).map(field -> table.column(field.name())).toList());
    checkSpans(table, present);
    present.stream()
        .filter(field -> field.key() && field.isText() && !field.name().equals("name"))
        .forEach(field -> checkSpellings(table, field.name()));
    return schema.name().equals("indices") && table.has("unit") ? withPlainUnits(table) : table;
  }

  private static void checkRepeats(Table table, List<Column> keys) {
    Map<List<String>, Integer> seen = new HashMap<>();
    for (int i = 0; i < table.size() && !keys.isEmpty(); i++) {
      int row = i;
      Integer earlier = seen.putIfAbsent(keys.stream().map(key -> key.text(row)).toList(), row);
      if (earlier != null) {
        String what =
            keys.stream()
                .map(key -> key.name() + " " + key.text(row))
                .collect(Collectors.joining(", "));
        throw InputException.at(
            table.source() + ", row " + table.line(row),
            what + " is a duplicate of row " + table.line(earlier),
            "Keep one of the two rows, or add them up");
      }
    }
  }

  /** "Trawl" and "trawl" would become two fleets, each with half of the data. */
  private static void checkSpellings(Table table, String column) {
    Map<String, String> seen = new HashMap<>();
    for (String name : table.distinct(column)) {
      String earlier =
          seen.putIfAbsent(Cells.plain(name).replaceAll("\\s", "").toLowerCase(Locale.ROOT), name);
      if (earlier != null) {
        throw table
            .find(column, name)
            .orElseThrow()
            .error(
                column,
                Words.quote(name)
                    + " and "
                    + Words.quote(earlier)
                    + " differ only in letter case or spacing",
                "Spell them alike if they are the same, or more differently if they are not");
      }
    }
  }

  private static void checkSpans(Table table, List<Field> present) {
    for (Field field : present) {
      boolean year = field.name().equals("year");
      if (year || field.name().equals("age")) {
        double[] values = table.numbers(field.name());
        double first = year ? Arrays.stream(values).filter(Double::isFinite).min().orElse(0) : 0;
        int limit = year ? Limits.YEARS : Limits.AGES;
        for (int i = 0; i < values.length; i++) {
          if (values[i] - first >= limit) {
            throw table
                .row(i)
                .error(
                    field.name(),
                    "from "
                        + Words.number(first)
                        + " to "
                        + Words.number(values[i], 12)
                        + " is more than the limit of "
                        + limit
                        + " "
                        + field.name()
                        + "s",
                    "Look for a mistyped " + field.name());
          }
        }
      }
    }
  }

  private static Table withPlainUnits(Table table) {
    List<String> units = new ArrayList<>();
    for (Row row : table.rows()) {
      String text = row.text("unit", "");
      String unit = text.isEmpty() ? "" : UNITS.get(Cells.plain(text).toLowerCase(Locale.ROOT));
      if (unit == null) {
        throw row.error(
            "unit",
            Words.quote(text) + " is not what an index can measure",
            "Use number, biomass or ssb");
      }
      units.add(unit);
    }
    return table.with(Column.ofText("unit", units));
  }
}
