package org.otolith.nodes.advice;

import java.util.Locale;
import java.util.Optional;
import org.otolith.stock.Row;
import org.otolith.stock.Tables;

/** Names as they stand on plots. */
final class Labels {
  private Labels() {}

  /** F30% for f30, F0.1 for f0.1, Fmax for fmax. */
  static String ofF(String name) {
    boolean spr = name.matches("f[1-9][\\d.]*");
    return name.startsWith("f") ? "F" + name.substring(1) + (spr ? "%" : "") : name;
  }

  static String capitalised(String word) {
    return word.isEmpty()
        ? word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  /** A row of {@code reference_points}. */
  static Optional<Row> point(Tables stock, String name) {
    return stock
        .find("reference_points")
        .filter(table -> table.has("name"))
        .flatMap(table -> table.find("name", name));
  }

  /** A ratio to the target, such as "SSB / SBmsy", or "F / F40%" where that is the proxy. */
  static String ratio(Tables stock, String column) {
    String basis = point(stock, "target").map(row -> row.text("basis", "msy")).orElse("msy");
    String suffix =
        basis.equals("given") ? "target" : basis.equals("msy") ? basis : ofF(basis).substring(1);
    return switch (column) {
      case "ssb_ratio" -> "SSB / SB" + suffix;
      case "biomass_ratio" -> "B / B" + suffix;
      case "u_ratio" -> "U / U" + suffix;
      default -> "F / F" + suffix;
    };
  }
}
