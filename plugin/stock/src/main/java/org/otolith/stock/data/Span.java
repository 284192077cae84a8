package org.otolith.stock.data;

import org.otolith.stock.Table;
import org.otolith.stock.check.Limits;

/** Consecutive years or ages, both ends included. */
public record Span(int first, int last) {
  /** Refuses an empty span. */
  public Span {
    if (last < first) {
      throw new IllegalArgumentException(first + ":" + last + " runs backwards");
    }
  }

  /** From the first to the last year of a table. */
  public static Span years(Table table) {
    return of(table, "year", Limits.YEARS);
  }

  /** From the first to the last age of a table. */
  public static Span ages(Table table) {
    return of(table, "age", Limits.AGES);
  }

  private static Span of(Table table, String column, int limit) {
    if (table.size() == 0) {
      throw table.error("it has no rows", "Add the data");
    }
    int first = Integer.MAX_VALUE;
    int last = Integer.MIN_VALUE;
    for (int i = 0; i < table.size(); i++) {
      int value = table.row(i).integer(column);
      first = Math.min(first, value);
      last = Math.max(last, value);
    }
    Limits.check(
        table.source() + ", column " + column + " (" + first + " to " + last + ")",
        column + "s",
        (long) last - first + 1,
        limit);
    return new Span(first, last);
  }

  public int size() {
    return last - first + 1;
  }

  public boolean contains(int value) {
    return value >= first && value <= last;
  }

  /** The place of a year or age, from 0. */
  public int index(int value) {
    return value - first;
  }

  /** The year or age at a place. */
  public int at(int index) {
    return first + index;
  }

  @Override
  public String toString() {
    return first + ":" + last;
  }
}
