package org.otolith.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One immutable column: numbers, where NaN is missing, or text, where "" is missing. */
public final class Column {
  private static final double[] NO_NUMBERS = {};
  private static final String[] NO_TEXTS = {};

  private final String name;
  private final boolean text;
  private final double[] numbers;
  private final String[] texts;

  private Column(String name, boolean text, double[] numbers, String[] texts) {
    this.name = name;
    this.text = text;
    this.numbers = numbers;
    this.texts = texts;
  }

  public static Column ofNumbers(String name, double... values) {
    return new Column(name, false, values.clone(), NO_TEXTS);
  }

  public static Column ofText(String name, List<String> values) {
    return new Column(name, true, NO_NUMBERS, values.toArray(String[]::new));
  }

  public String name() {
    return name;
  }

  public boolean isText() {
    return text;
  }

  public int size() {
    return text ? texts.length : numbers.length;
  }

  public boolean isMissing(int row) {
    return text ? texts[row].isEmpty() : Double.isNaN(numbers[row]);
  }

  /** The number in a column of numbers. */
  public double number(int row) {
    if (text) {
      throw new IllegalStateException("Column " + name + " holds text");
    }
    return numbers[row];
  }

  /** The cell as text. A whole number has no decimal point, so fleet 1 is "1". */
  public String text(int row) {
    if (text) {
      return texts[row];
    }
    double value = numbers[row];
    if (Double.isNaN(value)) {
      return "";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  public Column renamed(String newName) {
    return new Column(newName, text, numbers, texts);
  }

  /** These rows, in this order. */
  public Column select(int[] rows) {
    return text
        ? new Column(
            name,
            true,
            NO_NUMBERS,
            Arrays.stream(rows).mapToObj(r -> texts[r]).toArray(String[]::new))
        : new Column(
            name, false, Arrays.stream(rows).mapToDouble(r -> numbers[r]).toArray(), NO_TEXTS);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column that
        && name.equals(that.name)
        && text == that.text
        && Arrays.equals(numbers, that.numbers)
        && Arrays.equals(texts, that.texts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(numbers), Arrays.hashCode(texts));
  }
}
