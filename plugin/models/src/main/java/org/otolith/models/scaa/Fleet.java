package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.otolith.stock.Row;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Control.Part;
import org.otolith.stock.data.Span;

/** One fleet's data. Its arrays run over all the model's years and ages. */
final class Fleet {
  /** A year's landings or discards: the total in weight, its log-scale error, and the ages. */
  record Removal(double total, double sigma, Composition ages) {}

  final int number;
  final String name;

  /** The ages that its totals and compositions count. Its F acts on all ages. */
  final Span ages;

  final boolean directed;
  final double releaseMortality;
  final double catchLambda;
  final double discardLambda;
  final double[][] catchWeight;
  final double[][] discardWeight;
  final double[][] release;

  /** False where it did not fish, so that its F is exactly zero. */
  final boolean[] open;

  /** The place of each year's selectivity among the blocks. */
  final int[] block;

  final Removal[] landings;
  final Removal[] discards;

  Fleet(Setup setup, int number) {
    this.number = number;
    this.name = setup.fleets.get(number - 1);
    this.ages = range(setup.controls.get("ages_fleet" + number), setup.ages);
    this.directed = setup.controls.get("directed_fleet" + number).isOn();
    Control mortality = setup.controls.get("release_mortality_fleet" + number);
    this.releaseMortality = mortality.value();
    if (releaseMortality < 0 || releaseMortality > 1) {
      throw mortality.error("its value is not a share", "Give a number from 0 to 1");
    }
    Control caught = setup.controls.get("catch_fleet" + number);
    Control discarded = setup.controls.get("discards_fleet" + number);
    this.catchLambda = Lognormal.weight(caught);
    this.discardLambda = Lognormal.weight(discarded);
    this.catchWeight = setup.weights(caught.text());
    this.discardWeight = setup.weights(discarded.text());
    int years = setup.years.size();
    this.release = new double[years][setup.ages.size()];
    this.open = new boolean[years];
    this.block = new int[years];
    this.landings = new Removal[years];
    this.discards = new Removal[years];
    read(setup);
  }

  /** The ages from {@code lower} to {@code upper} of a control. */
  static Span range(Control control, Span modelAges) {
    double first = control.number(Part.LOWER);
    double last = control.number(Part.UPPER);
    if (first > last || first < modelAges.first() || last > modelAges.last()) {
      throw control.error(
          Words.number(first)
              + " to "
              + Words.number(last)
              + " is not a range within the ages "
              + modelAges,
          "Correct it");
    }
    return new Span((int) first, (int) last);
  }

  static Map<Integer, List<Row>> byYear(List<Row> rows) {
    Map<Integer, List<Row>> byYear = new HashMap<>();
    rows.forEach(
        row -> byYear.computeIfAbsent(row.integer("year"), year -> new ArrayList<>()).add(row));
    return byYear;
  }

  private void read(Setup setup) {
    Map<Integer, List<Row>> aged = byYear(setup.rows("catch_at_age", "fleet", name));
    List<Row> rows = setup.rows("catch", "fleet", name);
    Arrays.fill(block, rows.isEmpty() ? 0 : rows.get(0).integer("block") - 1);
    for (Row row : rows) {
      int y = setup.years.index(row.integer("year"));
      List<Row> atAge = aged.getOrDefault(row.integer("year"), List.of());
      landings[y] =
          removal(row, "catch", "cv", Composition.of(atAge, "value", "sample_size", ages));
      discards[y] =
          removal(
              row,
              "discards",
              "discard_cv",
              Composition.of(atAge, "discards", "discard_sample_size", ages));
      open[y] = setup.asap3 || landings[y].total() + discards[y].total() > 0;
      block[y] = row.integer("block") - 1;
      boolean released = false;
      for (Row cell : atAge) {
        double share = cell.number("release", 0);
        if (share < 0 || share > 1) {
          throw cell.error("release", "it is not a share", "Give a number from 0 to 1");
        }
        release[y][setup.ages.index(cell.integer("age"))] = share;
        released |= share > 0;
      }
      if (!setup.asap3 && discards[y].total() > 0 && !released) {
        throw row.error(
            "discards",
            "catch_at_age releases no fish in this year",
            "Give that year's release there, or add these discards to the catch");
      }
    }
  }

  private static Removal removal(Row row, String column, String cv, Composition ages) {
    double total = row.number(column);
    if (total < 0) {
      throw row.error(column, "it is negative", "Correct it");
    }
    return new Removal(total, Lognormal.sigma(row, cv), total > 0 ? ages : ages.emptied());
  }
}
