package org.otolith.stock;

import org.otolith.stock.check.Words;

/** One row of a table. Its readers fail with a message that names the file, row and column. */
public record Row(Table table, int index) {
  /** Whether the column exists and this row has a value in it. */
  public boolean has(String column) {
    return table.has(column) && !table.column(column).isMissing(index);
  }

  /** A number that must be there. */
  public double number(String column) {
    Column cells = required(column);
    if (cells.isText()) {
      throw error(
          column, Words.quote(cells.text(index)) + " is text", "Make it a column of numbers");
    }
    return cells.number(index);
  }

  /** A number, or the fallback where the cell is empty or the column absent. */
  public double number(String column, double fallback) {
    return has(column) ? number(column) : fallback;
  }

  /** A whole number that must be there. */
  public int integer(String column) {
    double value = number(column);
    if (value != (int) value) {
      throw error(
          column, Words.number(value) + " is not a whole number of a usable size", "Correct it");
    }
    return (int) value;
  }

  public int integer(String column, int fallback) {
    return has(column) ? integer(column) : fallback;
  }

  /** Text that must be there. */
  public String text(String column) {
    return required(column).text(index);
  }

  public String text(String column, String fallback) {
    return has(column) ? text(column) : fallback;
  }

  /** An error about one cell of this row. */
  public InputException error(String column, String cause, String remedy) {
    return InputException.at(
        table.source() + ", row " + table.line(index) + ", column " + column, cause, remedy);
  }

  private Column required(String column) {
    Column cells = table.column(column);
    if (cells.isMissing(index)) {
      throw error(column, "the value is missing", "Fill it in, or remove the row");
    }
    return cells;
  }
}
