package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.otolith.numerics.ad.Var;
import org.otolith.stock.Row;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Index;
import org.otolith.stock.data.Span;

/** One index that is in use: a survey or a CPUE. */
final class Survey {
  /**
   * One value of the index.
   *
   * @param y the place of its year
   * @param row its row in the completed {@code indices}
   * @param month 1 is 1 January; NaN is the mean over the year
   * @param lacking the ages that are in neither its value nor its composition
   */
  record Observation(
      int y,
      Row row,
      double value,
      double sigma,
      double month,
      String qBlock,
      Composition ages,
      Set<Integer> lacking) {
    /** The share of the fish of 1 January that is alive when the index is taken. */
    Var survival(Var z) {
      return Double.isNaN(month) ? z.meanSurvival() : z.times(-(month - 1) / 12).exp();
    }
  }

  final int number;
  final String name;
  final Span ages;
  final double lambda;

  /** The place of the fleet whose selectivity it shares, or −1. */
  final int fleet;

  /** What a fish adds to the total and to the composition: its weight, or 1. */
  final double[][] totalWeight;

  final double[][] compositionWeight;
  final List<Observation> observations;

  Survey(Setup setup, int number, List<Row> observed) {
    this.number = number;
    this.name = setup.indices.get(number - 1);
    Row first = observed.get(0);
    this.ages = new Span(first.integer("age_min"), first.integer("age_max"));
    this.fleet = setup.fleets.indexOf(first.text("fleet", ""));
    Control total = setup.controls.get("total_index" + number);
    Control aged = setup.controls.get("ages_index" + number);
    this.lambda = Lognormal.weight(total);
    double[][] weights = setup.weights(total.text());
    double[][] ones = new double[setup.years.size()][setup.ages.size()];
    Arrays.stream(ones).forEach(year -> Arrays.fill(year, 1));
    this.totalWeight = first.text("unit").equals("number") ? ones : weights;
    this.compositionWeight =
        aged.word(List.of("number", "biomass")).equals("number") ? ones : weights;
    this.observations = read(setup, observed, aged.isOn());
  }

  private List<Observation> read(Setup setup, List<Row> observed, boolean fitAges) {
    Map<Integer, List<Row>> aged = Fleet.byYear(setup.rows("index_at_age", "index", name));
    Comparator<Row> inTime =
        Comparator.<Row>comparingInt(row -> row.integer("year"))
            .thenComparingDouble(row -> row.number("month"));
    List<Observation> all = new ArrayList<>();
    for (Row row : observed.stream().sorted(inTime).toList()) {
      Index.logValue(row);
      // A year's ages go with its first value.
      List<Row> ofYear = Objects.requireNonNullElse(aged.remove(row.integer("year")), List.of());
      boolean partial = row.number(PartialYears.COLUMN, 0) == 1;
      Set<Integer> lacking =
          ofYear.stream()
              .filter(cell -> partial && !cell.has("value"))
              .map(cell -> cell.integer("age"))
              .collect(Collectors.toUnmodifiableSet());
      List<Row> counted =
          ofYear.stream().filter(cell -> !lacking.contains(cell.integer("age"))).toList();
      all.add(
          new Observation(
              setup.years.index(row.integer("year")),
              row,
              row.number("value"),
              Lognormal.sigma(row, "cv"),
              row.has("month_end") ? Double.NaN : row.number("month"),
              row.text("q_block", ""),
              fitAges ? Composition.of(counted, "value", "sample_size", ages) : Composition.NONE,
              lacking));
    }
    return List.copyOf(all);
  }
}
