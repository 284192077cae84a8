package org.otolith.nodes.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.otolith.nodes.NodeRuns.csv;
import static org.otolith.nodes.NodeRuns.figures;
import static org.otolith.nodes.NodeRuns.refusal;
import static org.otolith.nodes.NodeRuns.run;
import static org.otolith.nodes.advice.Checks.assertSays;
import static org.otolith.nodes.advice.Checks.assertWarns;
import static org.otolith.nodes.advice.Checks.last;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

class KobeNodeTest {
  private static final Stock STATUS =
      Stock.EMPTY.with(
          "status",
          csv(
              "status",
              """
              year,ssb_ratio,ssb_ratio_lower,ssb_ratio_upper,f_ratio,f_ratio_lower,f_ratio_upper,u_ratio
              2018,1.5,,,1.2,,,0.9
              2017,2,,,0.4,,,0.5
              2019,0.7,,,1.4,,,1.1
              2020,1,0.5,2,1,0.8,1.25,0.7
              """));

  @Test
  void placesEachYearAndSmoothsOverThoseBeforeIt() {
    Table kobe = run("kobe", STATUS).table("kobe");
    assertEquals(
        List.of("green", "orange", "red", "green"),
        kobe.rows().stream().map(row -> row.text("quadrant")).toList());
    Table smooth = run("kobe", STATUS, "smooth", "3", "y", "u").table("kobe");
    assertEquals(List.of("2019", "2020"), smooth.distinct("year"));
    assertEquals(1.4, smooth.row(0).number("x"), 1e-12);
    assertEquals(0.9, smooth.row(1).number("y"), 1e-12);
    assertFalse(smooth.hasValues("p_green"));
  }

  @Test
  void probabilitiesUseTheFitsCorrelationOrSayThatTheyLackIt() {
    Stock independent = run("kobe", STATUS);
    assertEquals(0.25, last(independent.table("kobe")).number("p_red"), 1e-12);
    assertWarns(independent, "independent");
    Stock correlated =
        run(
            "kobe",
            STATUS.with("summary", csv("summary", "name,value\nlast_ssb_f_correlation,-0.5")));
    Row last = last(correlated.table("kobe"));
    assertEquals(1.0 / 3, last.number("p_red"), 1e-12);
    assertEquals(1.0 / 6, last.number("p_orange"), 1e-12);
    assertSays(
        figures("kobe", correlated).get(0).toSvg(), "33%", "17%", "2017", "95% region for 2020");
  }

  @Test
  void drawsTheLimitAndTheBan() {
    Stock stock = run("kobe", run("msy", MadeUp.stock(MadeUp.BEVERTON_HOLT)), "x", "biomass");
    assertSays(figures("kobe", stock).get(0).toSvg(), "Limit", "Ban", "B / Bmsy");
  }

  @Test
  void refusalsNameTheirCause() {
    assertSays(refusal("kobe", Stock.EMPTY), "connect MSY");
    assertSays(refusal("kobe", STATUS, "smooth", "5"), "only 4 years");
    assertSays(refusal("kobe", STATUS, "x", "biomass"), "biomass_ratio");
  }
}
