package org.otolith.formats.sheet;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.otolith.stock.InputException;
import org.otolith.stock.check.Words;

/** The data rows under a header: not the empty rows, comments or notes below. */
final class Body {
  private static final Pattern NOTE_WORD =
      Pattern.compile(
          "(?i)^(total|sum|mean|average|source|notes?)\\b|^[#*※]|:|合計|計|平均|出典|합계|평균|출처");

  private Body() {}

  /**
   * The rows to read. A row that is passed over although it has a number is warned about.
   *
   * @param numeric the columns that must hold numbers
   */
  static int[] rows(Grid grid, int header, Set<Integer> numeric, Consumer<String> warnings) {
    int end = grid.rows();
    while (end > header + 1 && (grid.firstFilled(end - 1) < 0 || isNote(grid, end - 1, numeric))) {
      end--;
    }
    IntStream.Builder rows = IntStream.builder();
    for (int row = header + 1; row < grid.rows(); row++) {
      int first = grid.firstFilled(row);
      if (first < 0) {
        continue;
      }
      if (row < end && !(grid.cell(row, first).startsWith("#") && isNote(grid, row, numeric))) {
        rows.add(row);
      } else if (hasNumber(grid, row, numeric)) {
        warnings.accept(
            grid.source()
                + ", row "
                + grid.line(row)
                + ": "
                + Words.quote(grid.cell(row, first))
                + " was taken for a note or a total, and not read.");
      }
    }
    int[] found = rows.build().toArray();
    if (found.length == 0) {
      throw InputException.at(
          grid.source(),
          "there are no rows of data under the header",
          "Add the data, or remove the table");
    }
    return found;
  }

  /** Words where data should begin. A row that could be mistyped data is not a note. */
  private static boolean isNote(Grid grid, int row, Set<Integer> numeric) {
    int first = grid.firstFilled(row);
    String text = Cells.plain(grid.cell(row, first));
    if (numeric.isEmpty() || Cells.isMissing(text) || Cells.looksNumeric(text)) {
      return false;
    }
    boolean startsAsNumber = Character.isDigit(text.charAt(0));
    if (!hasNumber(grid, row, numeric)) {
      return !startsAsNumber || text.chars().filter(Character::isLetter).count() >= 3;
    }
    boolean labelled = NOTE_WORD.matcher(text).find();
    // Where the first column holds names, "Total" may be one: then a second number marks data.
    boolean couldBeData =
        !numeric.contains(first)
            && numeric.stream().filter(column -> Cells.looksNumeric(grid.cell(row, column))).count()
                >= Math.min(2, numeric.size());
    return !startsAsNumber && labelled && !couldBeData;
  }

  private static boolean hasNumber(Grid grid, int row, Set<Integer> numeric) {
    return numeric.stream().anyMatch(column -> Cells.looksNumeric(grid.cell(row, column)));
  }

  /** Refuses a value that stands under no header, as when a comma has split a number in two. */
  static void checkWidth(Grid grid, int header, int[] rows, IntPredicate expected) {
    for (int row : rows) {
      for (int column = 0; column < grid.width(row); column++) {
        if (!expected.test(column) && !grid.cell(row, column).isEmpty()) {
          throw grid.error(
              row,
              String.valueOf(column + 1),
              Words.quote(grid.cell(row, column))
                  + " stands under no header in row "
                  + grid.line(header),
              "Name that column; or, if a comma has split a number, remove the comma or quote the"
                  + " number");
        }
      }
    }
  }
}
