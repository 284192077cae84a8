package org.otolith.nodes.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.nodes.replay.Replay;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;
import org.otolith.plots.Figure;
import org.otolith.stock.Column;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The Sensitivity Grid node. */
public final class ProfileNode implements Node {
  /** Objectives that differ by less than this do not rank the cells. */
  private static final double SAME_OBJECTIVE = 1e-6;

  private static final Setting<List<Varied>> VARY =
      Setting.custom(
              "vary",
              "Settings to vary",
              "NODE.SETTING=VALUES, as in scaa.m=0.1:0.5:0.1, several between semicolons",
              Varied::parse)
          .repeatable()
          .group("Grid")
          .help(
              "Each names a setting of an earlier step and its values: a list, or FROM:TO:STEP."
                  + " Every combination is one cell. Put | between values that have commas or"
                  + " colons of their own.");

  private static final Declaration DECLARATION =
      Declaration.of("profile", "Sensitivity Grid", Step.Role.DIAGNOSTIC)
          .summary("Reruns the assessment over a grid of settings, such as steepness and M.")
          .help(
              """
              Each cell runs the steps again from the first one whose setting is varied, and keeps \
              the objective, its parts and the advice. Where there is no MSY step, one with the \
              default settings is added if the stock has a recruitment curve.

              One setting is drawn as curves, by part of the objective; two as heat maps. The best \
              cell has the lowest objective among those that converged. A cell that fails, or has \
              no finite MSY, stays in the table with the reason. Objectives can be compared only \
              while the data and their weights stay the same.
              """)
          .adds(
              "profile", "Each cell's settings, objective and its parts, last-year SSB and advice")
          .adds(
              "profile_curves",
              "Yield and per-recruit curves along each setting, through the best cell")
          .settings(VARY)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    List<Varied> axes = run.get(VARY);
    Stock stock =
        run.stock().fit().isPresent() ? Refits.fitted(run, DECLARATION.name()) : run.stock();
    Replay chain = chain(stock, axes, run.monitor().quiet());
    Grid grid = new Grid(axes, chain);
    boolean wantsMsy = chain.nodes().contains("msy");
    List<Cell> cells =
        Parallel.map(
            grid.size(),
            run.monitor().part(0, 0.97),
            "Cell",
            i ->
                Cell.of(
                    grid.apply(chain, i).runWithSecondTry(run.monitor().quiet()), stock, wantsMsy));
    OptionalInt best = best(cells);
    run.put("profile", table(grid, cells, best));
    int centre = best.orElse(grid.size() / 2);
    Table curves = ProfileCurves.table(grid, chain, centre, run.monitor().part(0.97, 1));
    if (curves.size() > 0) {
      run.put("profile_curves", curves);
    }
    warn(run, grid, cells, best);
  }

  /** The steps from the first that is varied, with MSY added where it is absent but possible. */
  private static Replay chain(Stock stock, List<Varied> axes, Monitor monitor) {
    Replay all = Replay.of(stock);
    if (!all.nodes().contains("msy") && stock.has("recruitment")) {
      Stock tried = all.from(step -> false).then("msy").run(monitor).stock();
      all = !stock.has("reference_points") && tried.has("reference_points") ? all.then("msy") : all;
    }
    for (Varied axis : axes) {
      all.settings(axis.node());
    }
    return all.from(step -> axes.stream().anyMatch(axis -> axis.node().equals(step.node())));
  }

  /** The converged cell with the lowest objective, if the objective tells the cells apart. */
  private static OptionalInt best(List<Cell> cells) {
    List<Integer> ranked =
        IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).converged() && Double.isFinite(cells.get(i).get("objective")))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> cells.get(i).get("objective")))
            .toList();
    if (ranked.isEmpty()) {
      return OptionalInt.empty();
    }
    double range =
        cells.get(ranked.get(ranked.size() - 1)).get("objective")
            - cells.get(ranked.get(0)).get("objective");
    return ranked.size() == 1 || range > SAME_OBJECTIVE
        ? OptionalInt.of(ranked.get(0))
        : OptionalInt.empty();
  }

  private static Table table(Grid grid, List<Cell> cells, OptionalInt best) {
    double lowest = best.isPresent() ? cells.get(best.getAsInt()).get("objective") : Double.NaN;
    TableBuilder table = new TableBuilder();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      grid.put(table.row(), i);
      table.numbers("objective", "converged", "ssb", "msy", "ssb_msy", "f_msy");
      table.put("converged", cell.converged()).put("status", cell.status());
      table.put("delta", cell.get("objective") - lowest).put("best", i == best.orElse(-1));
      cell.numbers().forEach(table::put);
    }
    return table.build().with(Column.ofText("note", cells.stream().map(Cell::note).toList()));
  }

  private static void warn(Run run, Grid grid, List<Cell> cells, OptionalInt best) {
    Map<String, String> notes = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      notes.put(
          grid.describe(i), cells.get(i).status().equals("no-msy") ? "" : cells.get(i).note());
    }
    Refits.warnOfFailures(run, notes, "cells", "carry no advice from the step that failed");
    long without = cells.stream().filter(cell -> cell.status().equals("no-msy")).count();
    if (without > 0) {
      run.warn(
          without + " of " + cells.size() + " cells have no finite MSY. The column note says why.");
    }
    for (int axis = 0; best.isPresent() && axis < grid.axes().size(); axis++) {
      if (grid.isOnEdge(best.getAsInt(), axis)) {
        run.warn(
            "The best cell ("
                + grid.describe(best.getAsInt())
                + ") is on the edge of the grid in "
                + grid.axes().get(axis).name()
                + ". Widen that range if it can be widened; the data may not bound it.");
      }
    }
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    List<String> varied = settings.get(VARY).stream().map(Varied::name).toList();
    List<Figure> figures = new ArrayList<>();
    stock.find("profile").ifPresent(table -> figures.addAll(ProfileFigures.of(table, varied)));
    stock.find("profile_curves").ifPresent(table -> figures.add(ProfileCurves.figure(table)));
    return figures;
  }
}
