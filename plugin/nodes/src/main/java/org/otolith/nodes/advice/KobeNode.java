package org.otolith.nodes.advice;

import java.util.Comparator;
import java.util.List;
import org.otolith.advice.Quadrants;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.plots.Figure;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The Kobe Plot node. */
public final class KobeNode implements Node {
  static final Setting<String> X =
      Setting.choice("x", "Stock size", "ssb", "biomass")
          .orElse("ssb")
          .help("What the horizontal axis shows, over its target.");

  static final Setting<String> Y =
      Setting.choice("y", "Fishing pressure", "f", "u")
          .orElse("f")
          .help("What the vertical axis shows, over its target: F, or U, the catch over biomass.");

  static final Setting<Integer> SMOOTH =
      Setting.integer("smooth", "Moving average", 1, 100)
          .orElse("1")
          .unit("years")
          .help(
              "Each point is the mean of this many years, ending in its own. The probabilities stay"
                  + " those of the last year alone.");

  private static final Declaration DECLARATION =
      Declaration.of("kobe", "Kobe Plot", Step.Role.ADVICE)
          .summary("Draws stock size against fishing pressure, each relative to its target.")
          .help(
              """
              Green is enough fish, fished lightly enough; red is too few fish, fished too hard; \
              yellow is too few fish, fished lightly enough; orange is enough fish, fished too \
              hard. The limit and ban are upright lines.

              Where the fit has uncertainty, the plot shows it for the last year, with the \
              probability of each quadrant.
              """)
          .needs("The Kobe plot needs a status table: connect MSY Reference Points.", "status")
          .adds("kobe", "Each year's point and quadrant, and the last year's probabilities.")
          .copies("kobe.y", "catch")
          .settings(X, Y, SMOOTH)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    Table status = run.table("status");
    List<Row> years = byYear(status);
    int smooth = run.get(SMOOTH);
    if (years.isEmpty()) {
      throw status.error(
          "it has no years, as the stock has no history",
          "Add a series table, or give at_age a year and an n for every past year");
    }
    if (smooth > years.size()) {
      throw InputException.at(
          "Setting smooth", "the status has only " + years.size() + " years", "Use fewer");
    }
    String xName = status.column(run.get(X) + "_ratio").name();
    String yName = status.column(run.get(Y) + "_ratio").name();
    TableBuilder kobe = new TableBuilder();
    for (int end = smooth; end <= years.size(); end++) {
      List<Row> window = years.subList(end - smooth, end);
      double x = mean(window, xName);
      double y = mean(window, yName);
      kobe.row().put("year", years.get(end - 1).integer("year")).put("x", x).put("y", y);
      kobe.put("quadrant", quadrant(x, y));
    }
    kobe.numbers("p_green", "p_yellow", "p_orange", "p_red");
    LastYear last = LastYear.of(run, xName, yName);
    last.quadrants().ifPresent(chances -> put(kobe, chances));
    if (last.lacksCorrelation()) {
      run.warn(
          "The probabilities take the errors of stock size and fishing as independent. Give their"
              + " correlation as last_ssb_f_correlation in summary.");
    }
    if (!status.hasValues(xName) || !status.hasValues(yName)) {
      run.warn(
          "There is nothing to plot, as status has no "
              + (status.hasValues(xName) ? yName : xName)
              + ". If there is no MSY, its warning says what to try.");
    }
    run.put("kobe", kobe.build());
  }

  static List<Row> byYear(Table status) {
    return status.rows().stream()
        .sorted(Comparator.comparingInt(row -> row.integer("year")))
        .toList();
  }

  private static double mean(List<Row> window, String column) {
    return window.stream().mapToDouble(row -> row.number(column, Double.NaN)).sum() / window.size();
  }

  private static String quadrant(double x, double y) {
    if (Double.isNaN(x + y)) {
      return "";
    }
    return x < 1 ? (y > 1 ? "red" : "yellow") : (y > 1 ? "orange" : "green");
  }

  private static void put(TableBuilder row, Quadrants chances) {
    row.put("p_green", chances.green())
        .put("p_yellow", chances.yellow())
        .put("p_orange", chances.orange())
        .put("p_red", chances.red());
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    return stock.has("kobe") && stock.has("status") ? KobePlot.of(stock, settings) : List.of();
  }
}
