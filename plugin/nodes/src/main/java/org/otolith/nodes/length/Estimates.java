package org.otolith.nodes.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.otolith.models.length.LengthModel;
import org.otolith.models.length.Observations.Landing;
import org.otolith.numerics.fit.Trial;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/**
 * What an optimum or a posterior says.
 *
 * @param point the parameters, as constants, at which the other tables are worked out
 * @param summary the first rows of that table
 */
record Estimates(Trial point, Table series, Table parameters, Map<String, Double> summary) {
  /** Puts one year's estimate of a reported quantity into the current row. */
  @FunctionalInterface
  interface Cell {
    void put(TableBuilder row, int yearIndex);
  }

  /** The {@code series} table, from a source of each column's cells. */
  static Table series(LengthModel model, Function<String, Cell> source) {
    List<Cell> cells = new ArrayList<>();
    for (String name : List.of("ssb", "biomass", "recruits", "f", "catch")) {
      boolean known = !name.equals("ssb") || model.setup().spawning().isPresent();
      cells.add(known ? source.apply(name) : (row, y) -> row.put(name, Double.NaN));
    }
    TableBuilder table = new TableBuilder();
    for (Landing landing : model.data().fishery()) {
      table.row().put("year", landing.year());
      cells.forEach(cell -> cell.put(table, model.setup().years().index(landing.year())));
      table.put("burn_in", landing.burnIn());
    }
    return table.build();
  }
}
