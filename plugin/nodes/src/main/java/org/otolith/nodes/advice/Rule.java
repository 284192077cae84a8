package org.otolith.nodes.advice;

import java.util.List;
import java.util.Locale;
import org.otolith.advice.NamedF;
import org.otolith.nodes.api.Values;
import org.otolith.stock.check.Words;

/**
 * One item of the setting {@code rule}.
 *
 * @param value the F or the catch, where one was given
 */
record Rule(Kind kind, String name, double value) {
  static final String FORM =
      "a list of hcr, fmsy, fcurrent, f0.1, fmax, f40, an F, or catch=AMOUNT";

  private static final double HIGHEST_F = 20;

  /** How the rule sets F. */
  enum Kind {
    CONTROL,
    FMSY,
    NAMED_F,
    F,
    CATCH
  }

  static List<Rule> parseList(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replaceAll("(catch|f)\\s?[=:]\\s?", "$1=");
    return Values.expand(plain).stream().map(Rule::parse).distinct().toList();
  }

  private static Rule parse(String text) {
    if (text.equals("hcr") || text.equals("fmsy")) {
      return new Rule(text.equals("hcr") ? Kind.CONTROL : Kind.FMSY, text, 0);
    }
    if (text.startsWith("catch=")) {
      double weight = Values.number(text.substring("catch=".length()), 0, Double.MAX_VALUE);
      return new Rule(Kind.CATCH, "catch=" + Words.number(weight, 12), weight);
    }
    return NamedF.parse(text)
        .map(named -> new Rule(Kind.NAMED_F, named.name(), 0))
        .orElseGet(() -> constantF(text.replaceFirst("^f=", "")));
  }

  private static Rule constantF(String text) {
    double f = Values.number(text, 0, Double.MAX_VALUE);
    if (f > HIGHEST_F) {
      throw new IllegalArgumentException("that is too high for an F; a catch is catch=" + text);
    }
    return new Rule(Kind.F, "f=" + Words.number(f, 12), f);
  }

  boolean needsFmsy() {
    return kind == Kind.CONTROL || kind == Kind.FMSY;
  }
}
