package org.otolith.models.length;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;

/**
 * Consecutive length classes of one width.
 *
 * @param first the lower edge of the first class
 */
public record LengthClasses(double first, double width, int count) {
  /** Decimal edges such as 0.3 are inexact, so this share of a class is forgiven. */
  private static final double SLACK = 1e-6;

  private static final MathContext DIGITS = new MathContext(11);

  /** The classes, on the grid through {@code edge}, that hold these two lengths and all between. */
  public static LengthClasses covering(
      String where, double edge, double width, double shortest, double longest) {
    double from = Math.floor((shortest - edge) / width + SLACK);
    double count = Math.floor((longest - edge) / width + SLACK) - from + 1;
    Limits.check(
        where + " (lengths " + Words.number(shortest) + " to " + Words.number(longest) + ")",
        "length classes of width " + Words.number(width),
        (long) count,
        Limits.LENGTH_CLASSES);
    return new LengthClasses(tidy(edge + from * width), width, (int) count);
  }

  /** Without the rounding noise of sums of decimals. */
  static double tidy(double length) {
    return Math.abs(length) < 1e-9 ? 0 : new BigDecimal(length).round(DIGITS).doubleValue();
  }

  /** These classes and as many more as hold the two lengths. */
  public LengthClasses including(String where, double shortest, double longest) {
    return covering(
        where, first, width, Math.min(first, shortest), Math.max(lower(count - 1), longest));
  }

  /** The lower edge of a class. */
  public double lower(int index) {
    return tidy(first + index * width);
  }

  public double[] lowerEdges() {
    return IntStream.range(0, count).mapToDouble(this::lower).toArray();
  }

  /** The upper edge of the last class. */
  public double end() {
    return lower(count);
  }

  public double midpoint(int index) {
    return first + (index + 0.5) * width;
  }

  public double[] midpoints() {
    return IntStream.range(0, count).mapToDouble(this::midpoint).toArray();
  }

  /** The class that holds a length; outside 0 to count − 1 if none does. */
  public int indexOf(double length) {
    return (int) Math.floor((length - first) / width + SLACK);
  }

  /** Whether a class begins at this length, were the classes continued both ways. */
  public boolean hasEdgeAt(double length) {
    double steps = (length - first) / width;
    return Math.abs(steps - Math.rint(steps)) <= SLACK;
  }

  @Override
  public String toString() {
    return "classes of width "
        + Words.number(width)
        + " from "
        + Words.number(first)
        + " to "
        + Words.number(end());
  }
}
