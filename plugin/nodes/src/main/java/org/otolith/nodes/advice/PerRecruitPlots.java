package org.otolith.nodes.advice;

import java.util.List;
import java.util.Set;
import org.otolith.plots.Axis;
import org.otolith.plots.Colour;
import org.otolith.plots.Figure;
import org.otolith.plots.Layer;
import org.otolith.plots.Marker;
import org.otolith.plots.Numbers;
import org.otolith.plots.Panel;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;

/** The plot of {@code per-recruit}. */
final class PerRecruitPlots {
  private static final Set<String> ON_YIELD = Set.of("f0.1", "fmax");

  private PerRecruitPlots() {}

  static List<Figure> of(Tables stock) {
    if (!stock.has("per_recruit") || !stock.has("per_recruit_points")) {
      return List.of();
    }
    Table curve = stock.table("per_recruit").with("percent", row -> 100 * row.number("spr"));
    double end = curve.row(curve.size() - 1).number("f");
    Table all = stock.table("per_recruit_points");
    Table points =
        all.filter(row -> row.number("f", Double.NaN) <= end)
            .with("percent", row -> 100 * row.number("spr"));
    Table current = points.where("name", "fcurrent");
    Table others = points.filter(row -> !row.text("name").equals("fcurrent"));
    Table onYield = others.filter(row -> ON_YIELD.contains(row.text("name")));
    Table onSpr = others.filter(row -> !ON_YIELD.contains(row.text("name")));
    boolean noPeak = all.find("name", "fmax").filter(row -> !row.has("f")).isPresent();
    return List.of(
        Figure.of(
                "per_recruit",
                "Yield and spawning biomass per recruit",
                panel(curve, onYield, current, "ypr", "Yield per recruit"),
                panel(curve, onSpr, current, "percent", "SSB per recruit (% of unfished)"))
            .withColumns(1)
            .withSharedX()
            .withSize(720, 620)
            .withCaption(
                "What one recruit gives over its life, at each level of the current fishing"
                    + " pattern."
                    + (noPeak ? " The yield has no peak, so there is no Fmax." : "")));
  }

  private static Panel panel(Table curve, Table points, Table current, String y, String title) {
    return Panel.of(Axis.linear("F (per year)").fromZero(), Axis.linear(title).fromZero())
        .with(
            Layer.line(curve.numbers("f"), curve.numbers(y)),
            marks(current, y).marker(Marker.DIAMOND).coloured(Colour.VERMILION).thick(),
            marks(points, y));
  }

  private static Layer marks(Table points, String y) {
    List<String> labels = points.rows().stream().map(PerRecruitPlots::label).toList();
    return Layer.points(points.numbers("f"), points.numbers(y), labels);
  }

  private static String label(Row point) {
    return Labels.ofF(point.text("name")) + " = " + Numbers.readable(point.number("f"));
  }
}
