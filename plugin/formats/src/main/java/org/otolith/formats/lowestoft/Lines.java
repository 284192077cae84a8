package org.otolith.formats.lowestoft;

import java.util.List;
import java.util.regex.Pattern;
import org.otolith.stock.InputException;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/** The lines of one Lowestoft file, read in order. The first is a title, and may be empty. */
final class Lines {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d{1,2})?");
  private static final Pattern GAP = Pattern.compile(",?[\\s\u00a0]++|,$");

  private final String file;
  private final List<String> lines;
  private int read = 1;

  Lines(String text, String file) {
    this.file = file;
    this.lines = text.lines().limit(Limits.YEARS * 1000L).toList();
  }

  boolean hasNext() {
    while (read < lines.size() && lines.get(read).isBlank()) {
      read++;
    }
    return read < lines.size();
  }

  String text(String what) {
    if (!hasNext()) {
      throw InputException.at(
          file + ", line " + lines.size(),
          "the file ends where " + what + " should be",
          "Restore the rest of the file, or correct its range of years");
    }
    return lines.get(read++).strip();
  }

  /** The first numbers of the next line, with NaN for NA. What follows them is ignored. */
  double[] numbers(int count, String what) {
    return numbers(text(what), count, what);
  }

  double[] numbers(String line, int count, String what) {
    // Commas separate only where nothing else does; otherwise they may be decimal marks.
    String[] tokens =
        count > 1 && GAP.split(line, 2).length == 1
            ? line.split(",", count + 1)
            : GAP.split(line, count + 1);
    if (tokens.length < count) {
      throw error(
          what + " should be " + count + " numbers, but there are " + tokens.length,
          "Complete the line, or correct the range of ages");
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      boolean missing = tokens[i].equals("NA");
      if (!missing && (tokens[i].length() > 100 || !NUMBER.matcher(tokens[i]).matches())) {
        throw error(
            Words.quote(tokens[i]) + ", in " + what + ", is not a number",
            "Correct it; use a decimal point, and -1 for a missing value");
      }
      values[i] =
          missing ? Double.NaN : Double.parseDouble(tokens[i].replace('d', 'e').replace('D', 'e'));
    }
    return values;
  }

  Span span(String what, int limit) {
    double[] ends = numbers(2, "the first and last of the " + what);
    if (ends[0] != (short) ends[0] || ends[1] != (short) ends[1] || ends[0] > ends[1]) {
      throw error(
          "the first and last of the " + what + " are not two whole numbers in order",
          "Correct them");
    }
    Limits.check(file + ", line " + read, what, (long) (ends[1] - ends[0] + 1), limit);
    return new Span((int) ends[0], (int) ends[1]);
  }

  /** The number of the line read last. */
  int line() {
    return read;
  }

  InputException error(String cause, String remedy) {
    return InputException.at(file + ", line " + read, cause, remedy);
  }
}
