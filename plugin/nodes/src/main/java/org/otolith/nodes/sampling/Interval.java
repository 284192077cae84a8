package org.otolith.nodes.sampling;

import org.otolith.numerics.sample.Draws;
import org.otolith.stock.TableBuilder;

/** An estimate with its standard error and 95% interval. */
public record Interval(double value, double se, double lower, double upper) {
  /** The median, the standard deviation and the central interval. */
  public static Interval of(Draws draws) {
    return new Interval(draws.median(), draws.sd(), draws.lower(), draws.upper());
  }

  /** Puts it into the current row, with {@code _se}, {@code _lower} and {@code _upper}. */
  public void putInto(TableBuilder row, String column) {
    row.put(column, value)
        .put(column + "_se", se)
        .put(column + "_lower", lower)
        .put(column + "_upper", upper);
  }
}
