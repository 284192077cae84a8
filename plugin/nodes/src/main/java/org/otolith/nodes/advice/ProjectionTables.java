package org.otolith.nodes.advice;

import java.util.List;
import org.otolith.advice.Outlook;
import org.otolith.advice.Outlook.Event;
import org.otolith.advice.Outlook.Quantity;
import org.otolith.advice.Projection;
import org.otolith.advice.Spread;
import org.otolith.nodes.api.Values;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** Writes {@code projection} and {@code projection_runs}, scenario by scenario. */
final class ProjectionTables {
  private static final int SINGLE_RUNS = 5;

  private final Calendar calendar;
  private final double interval;
  private final TableBuilder projection = new TableBuilder();
  private final TableBuilder runs = new TableBuilder();

  ProjectionTables(Calendar calendar, double interval) {
    this.calendar = calendar;
    this.interval = interval;
  }

  void add(Scenario scenario, Outlook outlook, Monitor monitor) {
    List<Quantity> quantities = List.of(Quantity.values());
    List<List<Spread>> spreads =
        quantities.stream().map(quantity -> outlook.spreads(quantity, interval, monitor)).toList();
    for (int t = 0; t < outlook.years(); t++) {
      int year = calendar.years().at(t);
      projection
          .row()
          .put("scenario", scenario.name())
          .put("beta", scenario.beta())
          .put("year", year);
      for (Quantity quantity : Quantity.values()) {
        String name = Values.wordOf(quantity);
        Spread spread = spreads.get(quantities.indexOf(quantity)).get(t);
        projection
            .put(name, outlook.mean(quantity, t))
            .put(name + "_lower", spread.lower())
            .put(name + "_median", spread.median())
            .put(name + "_upper", spread.upper());
      }
      projection
          .put("p_target", outlook.probability(Event.ABOVE_TARGET, t))
          .put("p_limit", outlook.probability(Event.ABOVE_LIMIT, t))
          .put("p_ban", outlook.probability(Event.ABOVE_BAN, t))
          .put("p_shortfall", outlook.probability(Event.SHORTFALL, t))
          .put("managed", year >= calendar.firstManaged())
          .put("rule", scenario.rule().name())
          .put("recruitment_trend", scenario.trend());
    }
  }

  void addRuns(Scenario scenario, List<Outlook.Case> cases, int count, long seed) {
    for (int run = 0; run < Math.min(count, SINGLE_RUNS); run++) {
      List<Projection.Year> path = cases.get(run % cases.size()).projection().run(seed, run);
      for (int t = 0; t < path.size(); t++) {
        runs.row().put("scenario", scenario.name()).put("run", run + 1);
        runs.put("year", calendar.years().at(t));
        for (Quantity quantity : Quantity.values()) {
          runs.put(Values.wordOf(quantity), quantity.of(path.get(t)));
        }
      }
    }
  }

  Table projection() {
    return projection.build();
  }

  Table runs() {
    return runs.build();
  }
}
