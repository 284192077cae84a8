package org.otolith.nodes.delay;

import org.otolith.stock.Row;
import org.otolith.stock.Table;

/** How often a fit's 95% intervals hold the truth. */
final class Coverage {
  private Coverage() {}

  /** The share of the years. */
  static double of(Table series, Table truth, String column) {
    double held = 0;
    for (Row row : series.rows()) {
      double value = truth.row(row.index()).number(column);
      held +=
          value >= row.number(column + "_lower") && value <= row.number(column + "_upper") ? 1 : 0;
    }
    return held / series.size();
  }
}
