package org.otolith.nodes.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.stock.Column;
import org.otolith.stock.Table;
import org.otolith.stock.check.Words;

/** The measured fish of a {@code samples} table, one a row. */
final class Samples {
  static final Setting<String> SEX =
      Setting.text("sex", "Sex")
          .group("Samples")
          .help("Uses only the sampled fish with this value in the sex column. If empty, all.");

  private static final int MOST_SEXES_NAMED = 8;

  private Samples() {}

  /** The run's samples of the chosen sex. Fish with no length are counted in a warning. */
  static Optional<Table> of(Run run) {
    return run.find("samples").map(all -> measured(run, ofSex(all, run.find(SEX))));
  }

  static Table ofSex(Table all, Optional<String> sex) {
    if (sex.isEmpty()) {
      return all;
    }
    Column sexes = all.column("sex");
    Table chosen = all.filter(row -> sexes.text(row.index()).equalsIgnoreCase(sex.get()));
    if (chosen.size() == 0) {
      List<String> found =
          all.distinct("sex").stream().limit(MOST_SEXES_NAMED).map(Words::quote).toList();
      throw all.error(
          "no fish is of sex " + Words.quote(sex.get()),
          "Set sex to one of " + String.join(", ", found));
    }
    return chosen;
  }

  private static Table measured(Run run, Table samples) {
    double[] lengths = samples.numbers("length");
    int[] rows =
        IntStream.range(0, lengths.length).filter(i -> !Double.isNaN(lengths[i])).toArray();
    if (rows.length == 0) {
      throw samples.error("no fish has a length", "Fill in the length column");
    }
    if (rows.length < lengths.length) {
      run.warn(
          (lengths.length - rows.length)
              + " of the "
              + lengths.length
              + " sampled fish have no length, and are left out.");
    }
    if (samples.has("count") && Arrays.stream(samples.numbers("count")).anyMatch(n -> n != 1)) {
      throw samples.error(
          "it has a count column, but each row of samples is one fish",
          "Repeat each row that many times; or give counts as the table lengths or key");
    }
    Table measured = rows.length == lengths.length ? samples : samples.select(rows);
    requirePositive(measured, "length");
    return measured;
  }

  static void requirePositive(Table samples, String column) {
    require(samples, column, value -> value > 0 && Double.isFinite(value), "is not above 0");
  }

  /** Refuses the first value in a column that fails the test. Empty cells pass. */
  static void require(Table samples, String column, DoublePredicate test, String fault) {
    double[] values = samples.numbers(column);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i]) && !test.test(values[i])) {
        throw samples
            .row(i)
            .error(
                column,
                Words.number(values[i]) + " " + fault,
                "Correct it, or leave the cell empty if it is unknown");
      }
    }
  }

  /** The columns of the fish that have a value in each of them. */
  static double[][] complete(Table samples, String... columns) {
    if (!Arrays.stream(columns).allMatch(samples::has)) {
      return new double[columns.length][0];
    }
    List<double[]> all = Arrays.stream(columns).map(samples::numbers).toList();
    boolean[] gap = new boolean[samples.size()];
    for (double[] values : all) {
      for (int i = 0; i < gap.length; i++) {
        gap[i] |= Double.isNaN(values[i]);
      }
    }
    return all.stream()
        .map(
            values ->
                IntStream.range(0, gap.length)
                    .filter(i -> !gap[i])
                    .mapToDouble(i -> values[i])
                    .toArray())
        .toArray(double[][]::new);
  }
}
