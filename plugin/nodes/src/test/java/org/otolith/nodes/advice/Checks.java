package org.otolith.nodes.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

/** What the tests of the advice nodes share. */
final class Checks {
  static final String TSUSHIMA = "tsushima-chub-mackerel";

  private Checks() {}

  static Row point(Stock stock, String name) {
    return stock.table("reference_points").find("name", name).orElseThrow();
  }

  static Row perRecruit(Stock stock, String name) {
    return stock.table("per_recruit_points").find("name", name).orElseThrow();
  }

  static Row last(Table table) {
    return table.row(table.size() - 1);
  }

  static void assertClose(double expected, double actual, double relative, String what) {
    assertEquals(expected, actual, relative * Math.abs(expected), what);
  }

  static void assertSays(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "No \"" + phrase + "\" in: " + text);
    }
  }

  static void assertWarns(Stock stock, String... phrases) {
    assertSays(String.join("\n", stock.warnings()), phrases);
  }

  /** Draws a node's plots, and gives their names. */
  static List<String> drawn(String node, Stock stock) {
    return NodeRuns.figures(node, stock).stream()
        .map(
            figure -> {
              assertTrue(!figure.toSvg().contains("NaN"), figure.name());
              return figure.name();
            })
        .toList();
  }

  static String[] plus(String[] settings, String... more) {
    return Stream.concat(Stream.of(settings), Stream.of(more)).toArray(String[]::new);
  }

  /** The agency's own VPA result and hockey stick, as tables from other software. */
  static Stock tsushimaFromOtherSoftware() {
    Table biology = NodeRuns.shared(TSUSHIMA).table("biology");
    Table vpa = NodeRuns.expected(TSUSHIMA + "/expected/vpa_fra_archived.csv");
    assertEquals(
        List.of(biology.column("year"), biology.column("age")),
        List.of(vpa.column("year"), vpa.column("age")));
    Table given = NodeRuns.expected(TSUSHIMA + "/about/projection_settings.csv");
    List<String> curve =
        Stream.of("a", "b", "sd", "rho")
            .map(key -> given.find("key", key).orElseThrow().text("value"))
            .toList();
    return Stock.EMPTY
        .with("at_age", biology.with(vpa.column("n")).with(vpa.column("f")))
        .with(
            "recruitment",
            NodeRuns.csv("recruitment", "model,a,b,sd,rho\nhs," + String.join(",", curve)));
  }
}
