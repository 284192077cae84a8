package org.otolith.nodes.advice;

import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** A small made-up stock, as tables from other software. */
final class MadeUp {
  static final String BEVERTON_HOLT = "bh,4,0.003,0,0";

  private MadeUp() {}

  /** Ages 1 to 6 in 2011 to 2020, with F rising from 0.1 to 0.55 and shifting to younger fish. */
  static Table atAge() {
    TableBuilder table = new TableBuilder();
    for (int y = 0; y < 10; y++) {
      for (int a = 0; a < 6; a++) {
        table
            .row()
            .put("year", 2011 + y)
            .put("age", 1 + a)
            .put("n", (900 + 10 * y) * Math.exp(-0.6 * a))
            .put("f", (0.1 + 0.05 * y) * Math.min(1, 0.1 + 0.02 * y + 0.3 * a))
            .put("weight", 2 * Math.pow(1 - Math.exp(-0.4 * (a + 1)), 3))
            .put("maturity", Math.min(1, 0.35 * a))
            .put("m", 0.3)
            .put("spawn_time", 0.25);
      }
    }
    return table.build();
  }

  /** With a curve given as model,a,b,sd,rho. */
  static Stock stock(String curve) {
    return stock(atAge(), curve);
  }

  static Stock stock(Table atAge, String curve) {
    return Stock.EMPTY
        .with("at_age", atAge)
        .with("recruitment", NodeRuns.csv("recruitment", "model,a,b,sd,rho\n" + curve));
  }
}
