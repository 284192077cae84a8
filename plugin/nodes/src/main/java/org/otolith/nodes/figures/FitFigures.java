package org.otolith.nodes.figures;

import java.util.ArrayList;
import java.util.List;
import org.otolith.plots.Figure;
import org.otolith.stock.Tables;

/**
 * The standard figures of a fit. A node's plots are {@link #all} and then its own. A figure whose
 * table, column or rows are absent is left out.
 */
public final class FitFigures {
  private FitFigures() {}

  /** {@link #series}, {@link #fits} and {@link #compositions}, in that order. */
  public static List<Figure> all(Tables stock) {
    List<Source> sources = Source.of(stock);
    List<Figure> figures = new ArrayList<>(series(stock));
    figures.addAll(SeriesFits.of(sources));
    figures.addAll(CompositionFits.of(sources));
    return List.copyOf(figures);
  }

  /**
   * From {@code series}: {@code ssb}, {@code f}, {@code recruits} and {@code biomass}, each with
   * its interval if it has one.
   */
  public static List<Figure> series(Tables stock) {
    return Trajectories.of(stock);
  }

  /**
   * From {@code fitted}: observed and predicted catches and indices, and their residuals. A {@code
   * sigma} is taken to be on the log scale, and a {@code month} to be from 1 to 12.
   */
  public static List<Figure> fits(Tables stock) {
    return SeriesFits.of(Source.of(stock));
  }

  /**
   * From {@code fitted}: age and length compositions over all years, by year, and as residual
   * bubbles. They may be shares or counts.
   */
  public static List<Figure> compositions(Tables stock) {
    return CompositionFits.of(Source.of(stock));
  }
}
