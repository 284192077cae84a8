package org.otolith.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints tables a row at a time, so that a long run shows its results as they come. */
final class Markdown {
  private Markdown() {}

  static void table(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Three significant digits. */
  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "none";
  }

  static String ratio(double value) {
    return number(value) + "×";
  }
}
