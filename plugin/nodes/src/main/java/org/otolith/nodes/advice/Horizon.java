package org.otolith.nodes.advice;

import java.util.Locale;
import org.otolith.nodes.api.Values;
import org.otolith.stock.check.Limits;

/** How long a simulation runs: a number of years, or of generations. */
record Horizon(double length, boolean inGenerations) {
  static final String FORM = "a number of years, as in 68, or of generations, as in 20 generations";

  static Horizon parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    String number = lower.replaceFirst("(generations?|g)$", "");
    return number.equals(lower)
        ? new Horizon(Values.integer(lower.replaceFirst("years?$", ""), 2, Limits.YEARS), false)
        : new Horizon(Values.number(number, 1, 200), true);
  }

  int years(double generationTime) {
    double years = inGenerations ? Math.round(length * generationTime) : length;
    return (int) Math.max(2, Math.min(years, Limits.YEARS));
  }
}
