package org.otolith.nodes.report;

import java.util.ArrayList;
import java.util.List;
import org.otolith.nodes.report.Html.Cell;
import org.otolith.plots.Numbers;
import org.otolith.stock.Column;
import org.otolith.stock.Row;
import org.otolith.stock.Table;

/** Any table of results, rounded for reading, with each interval beside its estimate. */
final class ResultTable {
  private static final int DIGITS = 4;

  // Larger tables are folded away, and still larger ones only named.
  private static final int OPEN_ROWS = 25;
  private static final int OPEN_MAIN_ROWS = 80;
  private static final int OPEN_COLUMNS = 14;
  private static final int MOST_CELLS = 5000;

  private ResultTable() {}

  /** Writes the table; a step's {@code main} result stays open at a greater length. */
  static void write(Html html, String name, String holds, Table table, boolean main) {
    List<Column> columns = table.columns().stream().filter(c -> isShown(table, c.name())).toList();
    if (columns.isEmpty()) {
      return;
    }
    String caption = holds.isEmpty() ? name : name + ": " + holds;
    String size = " (" + Numbers.fixed(table.size(), 0) + " rows)";
    if ((long) table.size() * columns.size() > MOST_CELLS) {
      html.element("p class=\"quiet\"", "Too large to show; see " + name + ".csv" + size + ".");
      return;
    }
    List<String> headings = columns.stream().map(Column::name).toList();
    List<List<Cell>> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      rows.add(columns.stream().map(column -> cell(row, column)).toList());
    }
    if (table.size() <= (main ? OPEN_MAIN_ROWS : OPEN_ROWS) && columns.size() <= OPEN_COLUMNS) {
      html.table(caption, headings, rows);
    } else {
      html.open("details").element("summary", "Table " + name + size);
      html.table(caption, headings, rows).close("details");
    }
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

  private static Cell cell(Row row, Column column) {
    String name = column.name();
    if (column.isText()) {
      return Cell.words(column.text(row.index()));
    }
    double value = column.number(row.index());
    boolean label = name.equals("seed") || name.equals("peel") || name.endsWith("year");
    String text = label ? column.text(row.index()) : Numbers.readable(value, DIGITS);
    boolean spans = row.has(name + "_lower") && hasInterval(row.table(), name);
    return new Cell(text, spans ? "(" + interval(row, name) + ")" : "", true);
  }

  /** "412 to 613", or empty where the row has no interval for the column. */
  static String interval(Row row, String column) {
    if (!row.has(column + "_lower") || !row.has(column + "_upper")) {
      return "";
    }
    return Numbers.readable(row.number(column + "_lower"))
        + " to "
        + Numbers.readable(row.number(column + "_upper"));
  }
}
