package org.otolith.nodes.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.otolith.nodes.NodeRuns.expected;
import static org.otolith.nodes.NodeRuns.run;
import static org.otolith.nodes.NodeRuns.value;
import static org.otolith.nodes.advice.Checks.assertClose;
import static org.otolith.nodes.advice.Checks.assertWarns;
import static org.otolith.nodes.advice.Checks.last;
import static org.otolith.nodes.advice.Checks.perRecruit;
import static org.otolith.nodes.advice.Checks.point;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.testing.SharedData;

/** The advice after {@code scaa}, against ASAP3. */
class AsapAdviceTest {
  private static final double TOLERANCE = 0.002;

  private static Stock read(String folder) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("asap3/" + folder))) {
      return NodeRuns.read(
          files
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".dat"))
              .findFirst()
              .orElseThrow());
    }
  }

  private static Map<String, Row> levels(Stock stock) {
    Map<String, Row> levels = new LinkedHashMap<>();
    levels.put("Fmsy", point(stock, "target"));
    for (String name : List.of("F30", "F40", "F0.1", "Fmax")) {
      levels.put(name, perRecruit(stock, name.toLowerCase(Locale.ROOT)));
    }
    return levels;
  }

  private static Stock advise(Stock fitted) {
    return run("per-recruit", run("msy", fitted));
  }

  /** Only the stock with a bycatch fleet differs, and putting the two bugs in closes that gap. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "atlantic-herring",
        "bluefish",
        "pollock",
        "simple",
        "snema-winter-flounder",
        "yellowtail",
        "variant-pollock-constants-bycatch",
        "variant-yellowtail-all-priors",
        "variant-yellowtail-fleet-ages",
        "variant-yellowtail-no-devs",
        "variant-yellowtail-timing-qwalk"
      })
  void referencePointsAreAsapsButForItsBugs(String folder) throws IOException {
    Stock fitted = run("scaa", read(folder));
    Table asap = expected("asap3/" + folder + "/expected/summary.csv");
    Stock right = advise(fitted);
    boolean bycatch = fitted.table("at_age").has("f_bycatch");
    Stock imitated = bycatch ? advise(withoutBycatchDiscards(fitted)) : right;
    assertClose(value(asap, "MSY"), point(imitated, "target").number("catch"), TOLERANCE, "MSY");
    assertClose(
        value(asap, "SSBmsy"), point(imitated, "target").number("ssb"), TOLERANCE, "SSBmsy");

    levels(imitated)
        .forEach(
            (name, row) -> {
              double ours = levels(right).getOrDefault(name, row).number("f");
              double reported = asAsapReports(imitated, row.number("multiplier"), false);
              assertClose(value(asap, name), reported, TOLERANCE, name);
              assertClose(
                  asAsapReports(imitated, row.number("multiplier"), true),
                  row.number("f"),
                  1e-9,
                  name);
              if (!bycatch) {
                assertClose(value(asap, name), ours, TOLERANCE, name);
              }
            });
  }

  /** ASAP3 forgets the dead discards of the fleets that are not directed. */
  private static Stock withoutBycatchDiscards(Stock fitted) {
    Table atAge =
        fitted
            .table("at_age")
            .with(
                "f",
                row -> row.number("f") - row.number("f_bycatch") + row.number("f_bycatch_landed"))
            .with("f_bycatch", row -> row.number("f_bycatch_landed"));
    return fitted.with("at_age", atAge);
  }

  /**
   * The mean F at a multiplier. ASAP3 weights each age by one year's survival, not by all years'.
   */
  private static double asAsapReports(Stock stock, double multiplier, boolean mended) {
    Table summary = stock.table("summary");
    Table ages = stock.table("at_age").where("year", last(stock.table("series")).text("year"));
    double weighting = value(summary, "f_weighting");
    double survivors = 1;
    double sum = 0;
    double weights = 0;
    for (Row age : ages.rows()) {
      double bycatch = age.number("f_bycatch", 0);
      double f = multiplier * (age.number("f") - bycatch) + bycatch;
      double survival = Math.exp(-f - age.number("m"));
      double n = age.index() == ages.size() - 1 ? survivors / (1 - survival) : survivors;
      if (age.integer("age") >= value(summary, "f_age_min")
          && age.integer("age") <= value(summary, "f_age_max")) {
        double weight = weighting == 1 ? 1 : weighting == 2 ? n : n * age.number("weight");
        sum += weight * f;
        weights += weight;
      }
      survivors = mended ? survivors * survival : survival;
    }
    return sum / weights;
  }

  @Test
  void yellowtailWithLowSteepnessHasNoFiniteMsy() throws IOException {
    Stock stock = run("msy", run("scaa", read("yellowtail"), "steepness", "0.35", "m", "0.2"));
    assertFalse(stock.table("reference_points").hasValues("catch"));
    assertWarns(stock, "no finite MSY");
  }

  @Test
  void yellowtailGoesThroughTheStochasticChain() throws IOException {
    Stock fitted = run("scaa", read("yellowtail"));
    Stock kobe = run("kobe", run("msy", fitted));
    Row status = last(kobe.table("status"));
    assertClose(502.3 / 901.53, status.number("ssb_ratio"), 0.001, "status");
    assertTrue(status.number("ssb_ratio_lower") < status.number("ssb_ratio"));
    assertTrue(last(kobe.table("kobe")).number("p_yellow") > 0.99);

    Stock msy = run("msy", run("stock-recruit", fitted, "select", "hs-l2", "diagnostics", "false"));
    assertEquals("stochastic", point(msy, "target").text("method"));
    // Fished at Fmsy for as long, the plain projection must end where the simulation did.
    int end = 2016 + point(msy, "target").integer("horizon");
    Table projection =
        run("project", msy, "rule", "fmsy", "last-year", Integer.toString(end)).table("projection");
    for (String column : List.of("ssb", "catch", "recruits")) {
      assertClose(
          point(msy, "target").number(column), last(projection).number(column), 1e-9, column);
    }
  }
}
