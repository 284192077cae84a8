package org.otolith.models.scaa;

import java.util.Arrays;
import java.util.Map;
import org.otolith.models.scaa.Survey.Observation;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/**
 * Steps a fit one year on and predicts that year's indices. Recruits follow the stock-recruit
 * curve, and each fleet takes its landings with the selectivity that it last had.
 */
public final class Forecast {
  private static final int ITERATIONS = 200;

  private final Scaa fitted;
  private final Scaa full;
  private final Population stock;
  private final int last;

  /** The place of the forecast year in the full data. */
  private final int y;

  /**
   * Prepares the step.
   *
   * @param full a model of the data that include the next year, for its catch and biology
   */
  public Forecast(Scaa fitted, Map<String, Double> values, Scaa full) {
    this.fitted = fitted;
    this.full = full;
    this.stock = fitted.at(values);
    this.last = fitted.years.size() - 1;
    this.y = full.years.index(fitted.years.last() + 1);
  }

  /** A row for each observation of an index that the fit knows. */
  public Table indices() {
    TableBuilder table =
        new TableBuilder().texts("index").numbers("month", "observed", "predicted", "sigma");
    if (y >= full.years.size()) {
      return table.build();
    }
    Var[] numbers = stock.survivors(last);
    Var[] z = catchUp(numbers);
    for (int i = 0; i < fitted.surveys.size(); i++) {
      for (Survey survey : full.surveys) {
        for (Observation at : survey.observations) {
          if (at.y() == y && survey.name.equals(fitted.surveys.get(i).name) && knowsQ(i, at)) {
            Var[] s = stock.selectivity(i, last);
            Var[] seen =
                Vars.vector(
                    z.length,
                    a ->
                        at.lacking().contains(full.ages.at(a))
                            ? Var.ZERO
                            : numbers[a]
                                .times(at.survival(z[a]))
                                .times(s[a])
                                .times(survey.totalWeight[y][a]));
            Var q = stock.logCatchability(i, last, at.qBlock()).exp();
            table
                .row()
                .put("index", survey.name)
                .put("month", at.month())
                .put("observed", at.value())
                .put("predicted", Vars.sum(fitted.within(survey.ages, seen)).times(q).value())
                .put("sigma", at.sigma());
          }
        }
      }
    }
    return table.build();
  }

  private boolean knowsQ(int i, Observation at) {
    return fitted.surveys.get(i).observations.stream()
        .anyMatch(earlier -> earlier.qBlock().equals(at.qBlock()));
  }

  /** Fills in the recruits, and returns the total mortality that gives the year's landings. */
  private Var[] catchUp(Var[] numbers) {
    double cap = fitted.setup.controls.get("F_cap").value();
    double[] effort = new double[full.fleets.size()];
    Arrays.setAll(effort, f -> takes(full.fleets.get(f)) ? 0.1 : 0);
    Var[] z = mortality(effort);
    for (int k = 0; k < ITERATIONS; k++) {
      numbers[0] = Var.ZERO;
      numbers[0] = stock.curve.recruits(stock.parents(last + 1, stock.spawners(last, numbers, z)));
      for (int f = 0; f < effort.length; f++) {
        Fleet fleet = full.fleets.get(f);
        if (takes(fleet)) {
          double needed = fleet.landings[y].total() / landingsPerEffort(fleet, numbers, z);
          effort[f] = Math.min(cap, needed);
        }
      }
      z = mortality(effort);
    }
    return z;
  }

  private boolean takes(Fleet fleet) {
    return fleet.open[y] && fleet.landings[y].total() > 0;
  }

  private double landingsPerEffort(Fleet fleet, Var[] numbers, Var[] z) {
    Var[] s = selectivity(fleet);
    Var[] landed =
        Vars.vector(
            z.length,
            a ->
                numbers[a]
                    .times(z[a].meanSurvival())
                    .times(s[a])
                    .times((1 - fleet.release[y][a]) * fleet.catchWeight[y][a]));
    return Vars.sum(fitted.within(fleet.ages, landed)).value();
  }

  private Var[] mortality(double[] effort) {
    Var[] z = Vars.times(Var.of(full.setup.biology.m().year(y)), stock.mScale);
    for (Fleet fleet : full.fleets) {
      Var[] s = selectivity(fleet);
      for (int a = 0; a < z.length; a++) {
        double dying = 1 - fleet.release[y][a] * (1 - fleet.releaseMortality);
        z[a] = z[a].plus(s[a].times(effort[fleet.number - 1] * dying));
      }
    }
    return z;
  }

  /** A fleet that is new in this year fishes like the first one. */
  private Var[] selectivity(Fleet fleet) {
    int known = Math.max(0, fitted.setup.fleets.indexOf(fleet.name));
    return stock.fishing.selectivity(fitted.fleets.get(known), last);
  }
}
