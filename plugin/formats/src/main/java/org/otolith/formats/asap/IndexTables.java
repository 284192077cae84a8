package org.otolith.formats.asap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/** Makes {@code indices} and {@code index_at_age}, with empty cells for what is missing. */
final class IndexTables {
  static final int YEAR = 0;
  static final int VALUE = 1;
  static final int CV = 2;
  static final int FIRST_AGE = 3;

  /** Among this many, a count of −1 moves no share by more than 0.00001. */
  private static final double MANY_FISH = 1e5;

  private final Contents file;
  private final Consumer<String> warnings;
  private final Span years;
  private final int ages;
  private final TableBuilder totals = new TableBuilder();
  private final TableBuilder atAge = new TableBuilder();

  IndexTables(Contents file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    this.years = file.years();
    this.ages = file.count(Dimension.AGE);
  }

  Map<String, Table> tables() {
    for (int i = 0; i < file.indexNames.size(); i++) {
      int[] rows = rowOfEachYear(i);
      for (int y = 0; y < years.size(); y++) {
        double[] cells = new double[file.count(Dimension.INDEX_COLUMN)];
        Arrays.fill(cells, Double.NaN);
        if (rows[y] >= 0) {
          int from = file.offset(Field.INDEX_DATA, i, rows[y], 0);
          cells = Arrays.copyOfRange(file.all(Field.INDEX_DATA), from, from + cells.length);
          checkComposition(i, from, cells);
        }
        addTotal(i, years.at(y), cells);
        addAges(i, years.at(y), cells);
      }
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("indices", totals.build());
    tables.put("index_at_age", atAge.build());
    return tables;
  }

  /** The year column, not the place of the row, says which year an observation belongs to. */
  private int[] rowOfEachYear(int i) {
    int[] rows = new int[years.size()];
    Arrays.fill(rows, -1);
    for (int r = 0; r < years.size(); r++) {
      double year = file.get(Field.INDEX_DATA, i, r, YEAR);
      int y = year == (int) year && years.contains((int) year) ? years.index((int) year) : -1;
      if (y >= 0 && (rows[y] < 0 || !hasValue(i, rows[y]))) {
        rows[y] = r;
      } else if (hasValue(i, r)) {
        String cause = y < 0 ? "is not a year of the model, " + years : "is there twice";
        if (isUsed(i)) {
          throw file.error(
              Field.INDEX_DATA,
              file.offset(Field.INDEX_DATA, i, r, YEAR),
              cause,
              "Correct the year");
        }
        warnings.accept(
            file.file()
                + ": a row of the unused index "
                + file.indexNames.get(i)
                + " was left out, because "
                + Words.number(year)
                + " "
                + cause
                + ".");
      }
    }
    return rows;
  }

  /** A row of missing-value marks is a year without ages; any other negative is a mistake. */
  private void checkComposition(int i, int from, double[] cells) {
    int last = cells.length - 1;
    if (!isUsed(i) || file.whole(Field.FIT_COMPOSITION, i) != 1 || cells[VALUE] <= 0) {
      return;
    }
    int[] fitted =
        IntStream.range(
                FIRST_AGE + file.whole(Field.INDEX_FIRST_AGE, i) - 1,
                FIRST_AGE + file.whole(Field.INDEX_LAST_AGE, i))
            .toArray();
    if (cells[last] != 0 && Arrays.stream(fitted).anyMatch(c -> cells[c] > 0)) {
      for (int c : IntStream.concat(Arrays.stream(fitted), IntStream.of(last)).toArray()) {
        if (c != last
            && cells[c] == -1
            && Arrays.stream(fitted).mapToDouble(k -> cells[k]).sum() > MANY_FISH) {
          cells[c] = 0;
          warnings.accept(
              file.file()
                  + ": index "
                  + file.indexNames.get(i)
                  + " has -1 at age "
                  + (c - FIRST_AGE + 1)
                  + " in "
                  + Words.number(cells[YEAR])
                  + ". ASAP3 does not take that for a missing value, and beside so many fish it"
                  + " acts as 0, so it was read as 0.");
        } else if (cells[c] < 0) {
          throw file.error(
              Field.INDEX_DATA,
              from + c,
              "is negative",
              "Correct it, or set the sample size to 0 to leave out that year's ages");
        }
      }
    }
  }

  private void addTotal(int i, int year, double[] cells) {
    double month = file.get(Field.INDEX_MONTH, i);
    boolean allYear = month == Contents.ALL_YEAR;
    boolean seen = cells[VALUE] > 0;
    int fleet = file.whole(Field.INDEX_FLEET, i);
    totals
        .row()
        .put("index", file.indexNames.get(i))
        .put("year", year)
        .put("value", seen ? cells[VALUE] : Double.NaN)
        .put("cv", seen || cells[CV] > 0 ? Binding.cv(cells[CV]) : Double.NaN)
        .put("month", allYear ? 1 : month)
        .put("month_end", allYear ? 12 : Double.NaN)
        .put("age_min", file.get(Field.INDEX_FIRST_AGE, i))
        .put("age_max", file.get(Field.INDEX_LAST_AGE, i))
        .put("unit", file.whole(Field.INDEX_UNIT, i) == 1 ? "biomass" : "number")
        .put("use", isUsed(i));
    if (fleet > 0 && fleet <= file.fleetNames.size()) {
      totals.put("fleet", file.fleetNames.get(fleet - 1));
    }
  }

  private void addAges(int i, int year, double[] cells) {
    for (int a = 0; a < ages; a++) {
      atAge
          .row()
          .put("index", file.indexNames.get(i))
          .put("year", year)
          .put("age", a + 1)
          .put("value", unlessNegative(cells[FIRST_AGE + a]))
          .put("sample_size", cells[FIRST_AGE + ages] > 0 ? cells[FIRST_AGE + ages] : 0);
    }
  }

  private static double unlessNegative(double value) {
    return value < 0 ? Double.NaN : value;
  }

  private boolean hasValue(int i, int row) {
    return file.get(Field.INDEX_DATA, i, row, VALUE) > 0;
  }

  private boolean isUsed(int i) {
    return file.whole(Field.USE_INDEX, i) == 1;
  }
}
