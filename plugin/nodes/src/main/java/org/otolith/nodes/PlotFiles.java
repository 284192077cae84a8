package org.otolith.nodes;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Settings;
import org.otolith.plots.Figure;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;

/** Plots as the SVG files of a stock folder, by relative path. */
public final class PlotFiles {
  private PlotFiles() {}

  /** The plots of one node. */
  public static Map<String, String> of(Node node, Stock stock, Settings settings) {
    Map<String, String> files = new LinkedHashMap<>();
    node.figures(stock, settings).forEach(figure -> add(files, node, figure));
    return files;
  }

  /** The plots of every step that the Stock records. */
  public static Map<String, String> ofAllSteps(Stock stock) {
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> drawn = new HashSet<>();
    for (Step step : stock.steps()) {
      Catalogue.find(step.node())
          .filter(node -> drawn.add(step.node()))
          .ifPresent(
              node ->
                  node.figures(stock, Catalogue.settingsOf(step))
                      .forEach(figure -> add(files, node, figure)));
    }
    return files;
  }

  /** A figure may be named for a fleet or an index, which users name as they like. */
  private static void add(Map<String, String> files, Node node, Figure figure) {
    String stem = figure.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]", "_");
    String name = "plots/" + stem.substring(0, Math.min(stem.length(), 80));
    String file = name + ".svg";
    for (int copy = 1; files.containsKey(file); copy++) {
      file = name + "-" + node.declaration().id() + (copy == 1 ? "" : "-" + copy) + ".svg";
    }
    files.put(file, figure.toSvg());
  }
}
