package org.otolith.models.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.data.Span;

/** The catch of each step, over all fleets: zero where nobody fished, NaN where it is unknown. */
public final class Landings {
  private static final int MONTHS = 12;
  private static final int FEWEST_YEARS = 3;

  private final Span years;
  private final int steps;
  private final double[] catches;
  private final boolean[] split;

  private Landings(Span years, int steps) {
    this.years = years;
    this.steps = steps;
    this.catches = new double[years.size() * steps];
    this.split = new boolean[years.size()];
  }

  /** Reads a {@code catch} table for a model with 1 or 12 steps a year. */
  public static Landings of(Table table, int steps, Consumer<String> warn) {
    Landings landings = new Landings(Span.years(table), steps);
    table.column("catch");
    SortedMap<Integer, List<Row>> byYear = new TreeMap<>();
    table
        .rows()
        .forEach(
            row -> byYear.computeIfAbsent(row.integer("year"), y -> new ArrayList<>()).add(row));
    double[] unsplit = new double[landings.years.size()];
    for (int y = 0; y < unsplit.length; y++) {
      List<Row> rows = byYear.get(landings.years.at(y));
      if (rows == null) {
        throw table.error(
            "there is a gap in the years: " + landings.years.at(y) + " has no row",
            "Add one, with a catch of 0 if nobody fished, or an empty cell if the catch is"
                + " unknown");
      }
      unsplit[y] = landings.add(y, rows, warn);
    }
    landings.spread(unsplit, table);
    landings.check(table, warn);
    return landings;
  }

  /** Adds the rows that belong to a step, and returns the total of those that have no month. */
  private double add(int y, List<Row> rows, Consumer<String> warn) {
    double unsplit = 0;
    boolean[] seen = new boolean[MONTHS];
    for (Row row : rows) {
      double caught = row.number("catch", Double.NaN);
      if (row.has("month")) {
        int month = month(row, "month") - 1;
        seen[month] = true;
        catches[y * steps + month % steps] += caught;
      } else {
        unsplit += caught;
        refuseTwice(row, rows);
      }
    }
    int[] absent = IntStream.range(0, MONTHS).filter(month -> !seen[month]).toArray();
    split[y] = steps > 1 && absent.length == MONTHS;
    if (absent.length > 0 && absent.length < MONTHS) {
      if (steps > 1) {
        throw rows.get(0)
            .error(
                "month",
                years.at(y) + " has months, but no row for month " + (absent[0] + 1),
                "Add one, with a catch of 0 if nobody fished, or an empty cell if it is unknown");
      }
      warn.accept(
          "Some years lack rows for some months, which were taken to have no catch. If such a year"
              + " is incomplete, leave it out.");
    }
    return unsplit;
  }

  private static void refuseTwice(Row total, List<Row> rows) {
    String fleet = total.text("fleet", "");
    if (rows.stream().anyMatch(row -> row.has("month") && row.text("fleet", "").equals(fleet))) {
      throw total.error(
          "month",
          total.integer("year") + " has both a yearly total and months, which would count it twice",
          "Keep one or the other");
    }
  }

  /** A month from 1 to 12. */
  static int month(Row row, String column) {
    int month = row.integer(column);
    if (month < 1 || month > MONTHS) {
      throw row.error(column, month + " is not a month", "Give 1 to 12, or leave it empty");
    }
    return month;
  }

  /** Splits yearly totals by the mean monthly shares of the years that have months. */
  private void spread(double[] unsplit, Table table) {
    double[] shares = new double[steps];
    for (int y = 0; y < split.length; y++) {
      double total = total(y);
      for (int s = 0; s < steps && total > 0; s++) {
        shares[s] += catches[y * steps + s] / total;
      }
    }
    double sum = Arrays.stream(shares).sum();
    if (steps > 1 && sum == 0) {
      throw table.error(
          "step month needs at least one year with a catch for every month, and there is none",
          "Add a month column, or use step year");
    }
    for (int t = 0; t < catches.length; t++) {
      catches[t] += unsplit[t / steps] * (steps == 1 ? 1 : shares[t % steps] / sum);
    }
  }

  private void check(Table table, Consumer<String> warn) {
    long fished = IntStream.range(0, split.length).filter(y -> total(y) > 0).count();
    if (fished < FEWEST_YEARS) {
      throw table.error(
          "only " + fished + " years have a catch above 0",
          "A delay-difference model needs at least "
              + FEWEST_YEARS
              + ", and many more to be of use");
    }
    List<Integer> closed = yearsWhere(true);
    if (!closed.isEmpty()) {
      warn.accept(
          "There was no catch in "
              + list(closed)
              + ", so F is 0 there. If the catch is unknown instead, leave its cell empty.");
    }
    List<Integer> unknown = yearsWhere(false);
    if (!unknown.isEmpty()) {
      warn.accept(
          "A catch is missing in "
              + list(unknown)
              + ", so F there follows from the F before and after. If nobody fished, enter 0.");
    }
    if (table.rows().stream().anyMatch(row -> row.number("discards", 0) > 0)) {
      warn.accept("The model does not use the discards column. Add dead discards to the catch.");
    }
  }

  private List<Integer> yearsWhere(boolean closed) {
    return IntStream.range(0, split.length)
        .filter(y -> closed ? total(y) == 0 : Double.isNaN(total(y)))
        .mapToObj(years::at)
        .toList();
  }

  private static String list(List<Integer> years) {
    return String.join(", ", years.stream().map(String::valueOf).toList());
  }

  public Span years() {
    return years;
  }

  /** The number of steps in all years. */
  public int size() {
    return catches.length;
  }

  public double at(int t) {
    return catches[t];
  }

  /** Whether the step has a catch above zero to fit. */
  public boolean isObserved(int t) {
    return catches[t] > 0;
  }

  /** Whether nobody fished in the step. */
  public boolean isClosed(int t) {
    return catches[t] == 0;
  }

  /** Whether the step's year has only a total, which was split into months. */
  public boolean isSplit(int t) {
    return split[t / steps];
  }

  /** The total of the year at this place. */
  public double total(int y) {
    return Arrays.stream(catches, y * steps, (y + 1) * steps).sum();
  }

  /** The largest yearly catch. */
  public double largest() {
    return IntStream.range(0, split.length)
        .mapToDouble(this::total)
        .filter(total -> total > 0)
        .max()
        .orElseThrow();
  }
}
