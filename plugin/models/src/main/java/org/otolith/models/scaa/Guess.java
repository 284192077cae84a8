package org.otolith.models.scaa;

import java.util.List;
import org.otolith.stock.Row;
import org.otolith.stock.data.Catches;
import org.otolith.stock.data.Index;

/**
 * Starting values from the data: a stock in equilibrium that yields the mean catch when fished at
 * about its natural mortality. Each one scales with the units of the data.
 */
final class Guess {
  private static final double LEAST_F = 0.1;
  private static final double MOST_F = 0.5;

  /** Recruitment under such fishing, as a share of unfished recruitment. */
  private static final double FISHED_RECRUITMENT = 0.8;

  private final Setup setup;
  private final double f;
  private final double meanCatch;
  private final double[] numbers;

  Guess(Setup setup) {
    this.setup = setup;
    this.f = Math.max(LEAST_F, Math.min(MOST_F, setup.meanM()));
    this.meanCatch =
        Catches.byYear(setup.table("catch")).values().stream()
            .mapToDouble(total -> total)
            .average()
            .orElseThrow();
    if (!(meanCatch > 0)) {
      throw setup.table("catch").error("every catch is 0", "The model needs some catch");
    }
    int count = setup.ages.size();
    int full = fullAge(setup.table("catch_at_age").rows());
    this.numbers = new double[count];
    double alive = 1;
    double yield = 0;
    for (int a = 0; a < count; a++) {
      double fishing = a < full ? f / 4 : f;
      double z = fishing + setup.biology.m().get(0, a);
      numbers[a] = a == count - 1 ? alive / -Math.expm1(-z) : alive;
      yield += numbers[a] * fishing / z * -Math.expm1(-z) * setup.biology.catchWeight().get(0, a);
      alive *= Math.exp(-z);
    }
    if (!(yield > 0)) {
      throw setup.table("biology").error("the first year's fish weigh nothing", "Give weights");
    }
    for (int a = 0; a < count; a++) {
      numbers[a] *= meanCatch / yield;
    }
  }

  double r0() {
    return numbers[0] / FISHED_RECRUITMENT;
  }

  double numbers(int a) {
    return numbers[a];
  }

  /** A fleet's F at its mean catch. */
  double f(List<Row> catches) {
    double mean = catches.stream().mapToDouble(row -> row.number("catch")).average().orElse(0);
    return f * Math.max(mean / meanCatch, 1e-3);
  }

  /** The catchability that gives an index's geometric mean. */
  double q(List<Row> observations, String weightColumn) {
    if (observations.isEmpty()) {
      return 1;
    }
    Row first = observations.get(0);
    boolean counted = first.text("unit").equals("number");
    double[] weights = setup.weights(weightColumn)[0];
    double seen = 0;
    for (int age = first.integer("age_min"); age <= first.integer("age_max"); age++) {
      int a = setup.ages.index(age);
      seen += numbers[a] * (counted ? 1 : weights[a]) / 2;
    }
    double meanLog = observations.stream().mapToDouble(Index::logValue).average().orElseThrow();
    return seen > 0 ? Math.exp(meanLog) / seen : 1;
  }

  /** The place of the commonest age below the plus group, where selection is about complete. */
  int fullAge(List<Row> atAge) {
    double[] sums = new double[setup.ages.size()];
    for (Row row : atAge) {
      sums[setup.ages.index(row.integer("age"))] += row.number("value", 0);
    }
    int best = 0;
    for (int a = 1; a < sums.length - 1; a++) {
      best = sums[a] > sums[best] ? a : best;
    }
    return best;
  }
}
