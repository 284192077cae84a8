package org.otolith.formats.sheet;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.check.Limits;

/** Reads indices as frasyr keeps them: a row for each index, and the years across. */
final class IndexMatrix {
  private static final Pattern YEAR = Pattern.compile("[Xx]?([12]\\d{3})");

  private final Grid grid;
  private final int header;
  private final SortedMap<Integer, String> years = new TreeMap<>();

  IndexMatrix(Grid grid, int header) {
    this.grid = grid;
    this.header = header;
    grid.filled(header)
        .filter(column -> column > 0)
        .forEach(
            column ->
                years.put(
                    column,
                    YEAR.matcher(Cells.plain(grid.cell(header, column))).replaceFirst("$1")));
  }

  boolean isHeader() {
    return years.size() >= 2
        && years.values().stream().allMatch(YEAR.asMatchPredicate())
        && years.values().stream().allMatch(Cells::looksNumeric);
  }

  Table read(ReadOptions options, Consumer<String> warnings) {
    int[] rows = Body.rows(grid, header, years.keySet(), warnings);
    Body.checkWidth(grid, header, rows, column -> column == 0 || years.containsKey(column));
    Limits.check(
        grid.source(),
        "cells in a matrix",
        (long) rows.length * years.size(),
        Limits.YEARS * Limits.LENGTH_CLASSES);
    NumberReader numbers = NumberReader.of(grid, rows, years, options, warnings);
    TableBuilder table = new TableBuilder();
    IntStream.Builder lines = IntStream.builder();
    for (int row : rows) {
      years.forEach(
          (column, year) -> {
            table
                .row()
                .put("index", Csv.unescape(grid.cell(row, 0)))
                .put("year", Integer.parseInt(year))
                .put("value", numbers.number(row, column, year));
            lines.add(grid.line(row));
          });
    }
    warnings.accept(
        grid.source()
            + " does not say what its indices measure, so each counts as biomass over all ages. For"
            + " any other kind, add the columns unit, age_min and age_max to the table indices.");
    return table.build().from(grid.source(), lines.build().toArray());
  }
}
