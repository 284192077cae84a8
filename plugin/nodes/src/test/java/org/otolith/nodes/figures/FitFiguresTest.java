package org.otolith.nodes.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.otolith.nodes.NodeRuns;
import org.otolith.plots.Figure;
import org.otolith.stock.Stock;

class FitFiguresTest {
  private static List<Figure> of(String table, String csv) {
    return FitFigures.all(Stock.EMPTY.with(table, NodeRuns.csv("typed", csv)));
  }

  private static List<Figure> fitted(String rows) {
    return of("fitted", "data,source,year,age,length,observed,predicted,residual\n" + rows);
  }

  private static List<String> names(List<Figure> figures) {
    return figures.stream().map(Figure::name).toList();
  }

  @Test
  void absentTablesAndColumnsAreLeftOut() {
    assertEquals(List.of(), FitFigures.all(Stock.EMPTY));
    assertEquals(List.of(), of("fitted", "source,year\na,2000"));
    assertEquals(List.of("ssb"), names(of("series", "year,ssb,f\n2000,5,\n2001,6,")));
  }

  @Test
  void intervalShowsOnlyWhereThereIsOneAndCutIsTold() {
    assertFalse(of("series", "year,ssb\n2000,5").get(0).toSvg().contains("95% interval"));
    Figure wide = of("series", "year,ssb,ssb_lower,ssb_upper\n2000,5,4,6\n2001,5,1,9000").get(0);
    assertTrue(wide.toSvg().contains("95% interval"));
    assertTrue(wide.caption().endsWith("runs off the top, to 9,000."));
  }

  @Test
  void eachKindOfDataGetsItsFigures() {
    List<Figure> figures =
        fitted(
            """
            catch,trawl,2000,,,10,11,
            indices,survey,2000,,,3,2,3
            indices,survey,2001,,,3,4,-4
            catch_at_age,trawl,2000,1,,0.3,0.4,-1
            catch_at_age,trawl,2000,2,,0.7,0.6,1
            lengths,trawl,2000,,20,30,35,
            """);
    assertEquals(
        "fit_catch fit_indices residuals_indices fit_ages fit_ages_1 residuals_ages_1 fit_lengths"
            + " fit_lengths_1",
        String.join(" ", names(figures)));
    assertTrue(figures.get(2).toSvg().contains(">RMS 3.5<"));
  }

  @Test
  void countsAndSharesDrawAlike() {
    String shares = "lengths,a,2000,,20,0.25,0.5,\nlengths,a,2000,,21,0.75,0.5,";
    String counts = "lengths,a,2000,,20,100,200,\nlengths,a,2000,,21,300,200,";
    assertEquals(fitted(shares).get(0).toSvg(), fitted(counts).get(0).toSvg());
  }

  @Test
  void indexFittedAgeByAgeIsNotAComposition() {
    List<Figure> figures = fitted("index_at_age,a,2000,1,,10,15,\nindex_at_age,a,2000,2,,5,6,");
    assertEquals(List.of("fit_indices"), names(figures));
    assertTrue(figures.get(0).toSvg().contains(">a, age 2<"));
  }

  @Test
  void longHistoryIsSplitWithNoYearLost() {
    List<Figure> figures =
        fitted(
            IntStream.range(1900, 2025)
                .mapToObj(year -> "lengths,a," + year + ",,20,1,1,")
                .collect(Collectors.joining("\n")));
    String all = figures.stream().map(Figure::toSvg).collect(Collectors.joining());
    assertEquals(4, names(figures).stream().distinct().count());
    assertTrue(IntStream.range(1900, 2025).allMatch(year -> all.contains(">" + year + "<")));
  }
}
