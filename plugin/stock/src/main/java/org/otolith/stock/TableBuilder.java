package org.otolith.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a table row by row: {@code builder.row().put("year", 2020).put("fleet", "trawl")}. Columns
 * appear in the order of their first use, and cells that are not put are missing.
 */
public final class TableBuilder {
  private final Map<String, Cells> columns = new LinkedHashMap<>();
  private int size;

  /** Starts with no rows and no columns. */
  public TableBuilder() {}

  /** Declares columns of numbers, to fix their order or to have them in an empty table. */
  public TableBuilder numbers(String... names) {
    for (String name : names) {
      columns.computeIfAbsent(name, key -> new Cells(false));
    }
    return this;
  }

  /** Declares columns of text. */
  public TableBuilder texts(String... names) {
    for (String name : names) {
      columns.computeIfAbsent(name, key -> new Cells(true));
    }
    return this;
  }

  /** Starts a new row. */
  public TableBuilder row() {
    size++;
    return this;
  }

  public TableBuilder put(String column, double value) {
    Cells cells = cells(column, false);
    cells.reserve(size);
    cells.numbers[size - 1] = value;
    return this;
  }

  /** True is stored as 1 and false as 0. */
  public TableBuilder put(String column, boolean value) {
    return put(column, value ? 1 : 0);
  }

  public TableBuilder put(String column, String value) {
    Cells cells = cells(column, true);
    cells.reserve(size);
    cells.texts[size - 1] = value;
    return this;
  }

  /** Copies every cell of another table's row into the current row. */
  public TableBuilder putAll(Row row) {
    for (Column column : row.table().columns()) {
      if (column.isText()) {
        put(column.name(), column.text(row.index()));
      } else {
        put(column.name(), column.number(row.index()));
      }
    }
    return this;
  }

  public Table build() {
    List<Column> built = new ArrayList<>();
    columns.forEach(
        (name, cells) -> {
          cells.reserve(size);
          built.add(
              cells.text
                  ? Column.ofText(name, Arrays.asList(cells.texts).subList(0, size))
                  : Column.ofNumbers(name, Arrays.copyOf(cells.numbers, size)));
        });
    return Table.of(built);
  }

  private Cells cells(String column, boolean text) {
    Cells cells = columns.computeIfAbsent(column, key -> new Cells(text));
    if (size == 0 || cells.text != text) {
      throw new IllegalStateException(
          "No row was started, or " + column + " mixes text and numbers");
    }
    return cells;
  }

  private static final class Cells {
    private final boolean text;
    private double[] numbers = {};
    private String[] texts = {};

    Cells(boolean text) {
      this.text = text;
    }

    void reserve(int rows) {
      int had = text ? texts.length : numbers.length;
      if (rows <= had) {
        return;
      }
      int room = Math.max(rows, 2 * had);
      if (text) {
        texts = Arrays.copyOf(texts, room);
        Arrays.fill(texts, had, room, "");
      } else {
        numbers = Arrays.copyOf(numbers, room);
        Arrays.fill(numbers, had, room, Double.NaN);
      }
    }
  }
}
