package org.otolith.nodes.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.otolith.nodes.report.Html.Cell;
import org.otolith.plots.Axis;
import org.otolith.plots.Colour;
import org.otolith.plots.Figure;
import org.otolith.plots.Layer;
import org.otolith.plots.Marker;
import org.otolith.plots.Numbers;
import org.otolith.plots.Panel;
import org.otolith.stock.Column;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

/** The tables that came from outside: which they are, and which years they cover. */
final class DataSection {
  private record Coverage(String label, int table, Table rows) {}

  /** A table with more fleets or indices than this takes one line for them all. */
  private static final int MOST_SERIES = 40;

  private DataSection() {}

  static void write(Html html, Stock stock) {
    List<List<Cell>> rows = new ArrayList<>();
    List<Coverage> coverage = new ArrayList<>();
    for (Map.Entry<String, Table> named : stock.tables().entrySet()) {
      if (stock.stepOf(named.getKey()).orElseThrow().role() == Step.Role.SOURCE) {
        Table table = named.getValue();
        coverage.addAll(coverage(named.getKey(), table, rows.size()));
        rows.add(
            List.of(
                Cell.words(named.getKey()),
                Cell.number(Numbers.fixed(table.size(), 0)),
                Cell.number(period(table)),
                Cell.words(String.join(", ", table.columnNames()))));
      }
    }
    html.table("", List.of("Table", "Rows", "Years", "Columns"), rows);
    if (!stock.omitted().isEmpty()) {
      html.element(
          "p class=\"caution\"",
          "Left out by the sender, whole or in part: " + String.join(", ", stock.omitted()) + ".");
    }
    if (!coverage.isEmpty()) {
      html.figures(List.of(figure(coverage)));
    }
  }

  /** "1973–2016", or empty if the table has no years. */
  static String period(Table table) {
    double[] years = years(table);
    if (years.length == 0) {
      return "";
    }
    String first = Long.toString((long) years[0]);
    return years.length == 1 ? first : first + "–" + (long) years[years.length - 1];
  }

  private static double[] years(Table table) {
    if (!table.has("year") || table.column("year").isText()) {
      return new double[0];
    }
    return Arrays.stream(table.numbers("year"))
        .filter(Double::isFinite)
        .distinct()
        .sorted()
        .toArray();
  }

  private static List<Coverage> coverage(String name, Table table, int number) {
    String key = table.has("index") ? "index" : "fleet";
    if (years(table).length == 0 || name.equals("controls")) {
      return List.of();
    }
    Table observed = observed(table);
    if (!table.has(key) || table.distinct(key).size() > MOST_SERIES) {
      return List.of(new Coverage(name, number, observed));
    }
    return observed.distinct(key).stream()
        .map(one -> new Coverage(name + ": " + one, number, observed.where(key, one)))
        .toList();
  }

  /** The rows that hold an observation, where the table has a column for it. */
  private static Table observed(Table table) {
    if (!table.has("value")) {
      return table;
    }
    Column values = table.column("value");
    return table.select(
        IntStream.range(0, table.size()).filter(i -> !values.isMissing(i)).toArray());
  }

  private static Figure figure(List<Coverage> coverage) {
    List<Layer> layers = new ArrayList<>();
    for (Coverage line : coverage) {
      double[] years = years(line.rows());
      double[] place = new double[years.length];
      Arrays.fill(place, layers.size());
      Colour colour = line.table() % 2 == 0 ? Colour.BLUE : Colour.GREY;
      layers.add(Layer.points(years, place).marker(Marker.SQUARE).coloured(colour));
    }
    Axis lines = Axis.categories("", coverage.stream().map(Coverage::label).toList()).reversed();
    return Figure.of("data", "Data by year", Panel.of(Axis.years(), lines).with(layers))
        .withCaption("A square for each year in which the table has a row.");
  }
}
