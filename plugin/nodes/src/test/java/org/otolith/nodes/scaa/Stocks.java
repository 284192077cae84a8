package org.otolith.nodes.scaa;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

/** Edits of input tables, as a user would make them. */
final class Stocks {
  private Stocks() {}

  static Stock of(Map<String, Table> tables) {
    Stock stock = Stock.EMPTY;
    for (Map.Entry<String, Table> table : tables.entrySet()) {
      stock = stock.with(table.getKey(), table.getValue());
    }
    return stock;
  }

  static Stock edit(Stock stock, String table, UnaryOperator<Table> change) {
    return stock.with(table, change.apply(stock.table(table)));
  }

  static Stock set(Stock stock, String table, String column, ToDoubleFunction<Row> value) {
    return edit(stock, table, old -> old.with(column, value));
  }

  static Stock scale(Stock stock, String table, String column, double factor) {
    return set(stock, table, column, row -> factor * row.number(column, Double.NaN));
  }

  /** Sets one column in the controls whose names match. */
  static Stock control(Stock stock, String names, String column, double value) {
    return set(
        stock,
        "controls",
        column,
        row -> row.text("name").matches(names) ? value : row.number(column, Double.NaN));
  }

  static Stock without(Stock stock, String... tables) {
    Map<String, Table> kept = new LinkedHashMap<>(stock.tables());
    kept.keySet().removeAll(Set.of(tables));
    return of(kept);
  }

  static Stock until(Stock stock, int lastYear) {
    Stock shortened = stock;
    for (String name : stock.tables().keySet()) {
      shortened =
          edit(shortened, name, table -> table.filter(row -> row.number("year", 0) <= lastYear));
    }
    return shortened;
  }
}
