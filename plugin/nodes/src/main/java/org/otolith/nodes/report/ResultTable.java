package org.otolith.nodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.otolith.nodes.report.Html.Cell;
import org.otolith.plots.Numbers;
import org.otolith.stock.Column;
import org.otolith.stock.Row;
import org.otolith.stock.Table;

/** Any table of results, rounded for reading, with each interval beside its estimate. */
final class ResultTable {
  private static final int DIGITS = 4;

  /** These are compared by their differences, so they keep their decimals however large. */
  private static final Pattern LIKELIHOOD = Pattern.compile("objective.*|aicc?|.*likelihood");

  // Longer tables are folded away, and still larger ones only named.
  private static final int OPEN_ROWS = 30;
  private static final int OPEN_MAIN_ROWS = 130;
  private static final int MOST_CELLS = 5000;

  /** The characters that fit across an A4 page. */
  private static final int PAGE_WIDTH = 118;

  /** Text longer than this wraps in its cell. */
  private static final int WIDEST_CELL = 40;

  private ResultTable() {}

  /** Writes the table; a {@code main} one stays open at a greater length. */
  static void write(Html html, String name, String holds, Table table, boolean main) {
    List<Column> columns = table.columns().stream().filter(c -> isShown(table, c.name())).toList();
    if (columns.isEmpty()) {
      return;
    }
    String size = " (" + Numbers.fixed(table.size(), 0) + " rows)";
    if ((long) table.size() * columns.size() > MOST_CELLS) {
      html.element(
          "p class=\"quiet unprinted\"", "Table " + name + size + " is too large to show.");
      return;
    }
    List<List<Cell>> cells = columns.stream().map(column -> cells(table, column)).toList();
    List<List<Integer>> parts = parts(columns, cells);
    boolean folded = table.size() * parts.size() > (main ? OPEN_MAIN_ROWS : OPEN_ROWS);
    if (folded) {
      html.open("details").element("summary", "Table " + name + size);
    }
    String caption = holds.isEmpty() ? name : name + ": " + holds;
    for (List<Integer> part : parts) {
      html.table(
          caption,
          part.stream().map(i -> columns.get(i).name()).toList(),
          table.rows().stream()
              .map(row -> part.stream().map(i -> cells.get(i).get(row.index())).toList())
              .toList());
      caption = name + ", continued";
    }
    html.markup(folded ? "</details>\n" : "");
  }

  /** The columns in groups that each fit a page, and each begin with those that name the row. */
  private static List<List<Integer>> parts(List<Column> columns, List<List<Cell>> cells) {
    List<Integer> keys = new ArrayList<>(List.of(0));
    for (int i = 1; i < Math.min(3, columns.size()); i++) {
      if (columns.get(i).isText() || columns.get(i).name().equals("year")) {
        keys.add(i);
      }
    }
    int keyWidth = keys.stream().mapToInt(i -> width(columns.get(i), cells.get(i))).sum();
    List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    int used = 0;
    for (int i = 0; i < columns.size(); i++) {
      int width = width(columns.get(i), cells.get(i));
      if (used + width > PAGE_WIDTH && i > keys.get(keys.size() - 1)) {
        parts.add(new ArrayList<>(keys));
        used = keyWidth;
      }
      parts.get(parts.size() - 1).add(i);
      used += width;
    }
    return parts;
  }

  private static int width(Column column, List<Cell> cells) {
    int widest = column.name().length();
    for (Cell cell : cells) {
      widest = Math.max(widest, cell.text().length() + cell.remark().length() * 3 / 5);
    }
    return Math.min(WIDEST_CELL, widest) + 2;
  }

  private static List<Cell> cells(Table table, Column column) {
    boolean spans = hasInterval(table, column.name());
    return table.rows().stream().map(row -> cell(row, column, spans)).toList();
  }

  /** Empty columns are left out, and so are those that an estimate's interval stands for. */
  private static boolean isShown(Table table, String column) {
    for (String suffix : List.of("_lower", "_upper", "_se")) {
      if (column.endsWith(suffix)
          && hasInterval(table, column.substring(0, column.length() - suffix.length()))) {
        return false;
      }
    }
    return table.hasValues(column);
  }

  private static boolean hasInterval(Table table, String column) {
    return List.of(column, column + "_lower", column + "_upper").stream()
        .allMatch(name -> table.hasValues(name) && !table.column(name).isText());
  }

  private static Cell cell(Row row, Column column, boolean spans) {
    String name = column.name();
    if (column.isText()) {
      return Cell.words(column.text(row.index()));
    }
    double value = column.number(row.index());
    boolean label = name.equals("seed") || name.equals("peel") || name.endsWith("year");
    String text = label ? column.text(row.index()) : Numbers.readable(value, DIGITS);
    String quantity = name.equals("value") ? row.text("name", "") : name;
    if (Math.abs(value) >= 100 && LIKELIHOOD.matcher(quantity).matches()) {
      text = Numbers.fixed(value, 2);
    }
    return new Cell(text, spans ? interval(row, name) : "", true);
  }

  /** "(412 to 613)", or empty where the row has no interval for the column. */
  static String interval(Row row, String column) {
    double lower = row.number(column + "_lower", Double.NaN);
    double upper = row.number(column + "_upper", Double.NaN);
    return lower < upper
        ? "(" + Numbers.readable(lower) + " to " + Numbers.readable(upper) + ")"
        : "";
  }
}
