package org.otolith.nodes.advice;

import java.util.Optional;
import org.otolith.advice.PerRecruit;
import org.otolith.nodes.api.Settings;
import org.otolith.stock.Row;
import org.otolith.stock.Table;

/**
 * The reference points by which one stock is projected; NaN where there is none.
 *
 * @param fmsy the target's multiplier of current F
 */
record Levels(double target, double limit, double ban, double fmsy) {
  /**
   * From the rows of {@code reference_points}. A target may give its F in place of a multiplier.
   */
  static Levels of(Table points, PerRecruit perRecruit) {
    double f = value(points, "target", "f");
    double multiplier = value(points, "target", "multiplier");
    return new Levels(
        value(points, "target", "ssb"),
        value(points, "limit", "ssb"),
        value(points, "ban", "ssb"),
        Double.isNaN(multiplier) && f > 0 ? perRecruit.forF(f).value() : multiplier);
  }

  private static double value(Table points, String name, String column) {
    Optional<Row> row = points.size() == 0 ? Optional.empty() : points.find("name", name);
    double value = row.map(found -> found.number(column, Double.NaN)).orElse(Double.NaN);
    if (value < 0) {
      throw row.orElseThrow().error(column, "it is negative", "Correct it");
    }
    return value;
  }

  /** One draw's levels. Its limit and ban exist where the posterior's do. */
  Levels alignedWith(Levels posterior) {
    return new Levels(
        target,
        aligned(limit, posterior.limit / posterior.target),
        aligned(ban, posterior.ban / posterior.target),
        fmsy);
  }

  private double aligned(double own, double usualShare) {
    return Double.isNaN(own + usualShare) ? usualShare * target : own;
  }

  Levels overridden(Settings settings) {
    return new Levels(
        settings.find(ProjectNode.TARGET).orElse(target),
        settings.find(ProjectNode.LIMIT).orElse(limit),
        settings.find(ProjectNode.BAN).orElse(ban),
        settings.find(ProjectNode.FMSY_MULTIPLIER).orElse(fmsy));
  }
}
