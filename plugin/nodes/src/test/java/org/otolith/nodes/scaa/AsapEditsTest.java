package org.otolith.nodes.scaa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.otolith.nodes.NodeRuns.refusal;
import static org.otolith.nodes.NodeRuns.run;
import static org.otolith.nodes.NodeRuns.value;
import static org.otolith.nodes.scaa.AsapAgreementTest.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.otolith.formats.asap.AsapFile;
import org.otolith.nodes.NodeRuns;
import org.otolith.plots.Figure;
import org.otolith.stock.Stock;

/** A real assessment whose tables or settings a user has changed. */
class AsapEditsTest {
  private final Stock yellowtail = AsapStocks.read("yellowtail");

  private static double objective(Stock stock, String... settings) {
    return value(run("scaa", stock, settings).table("summary"), "objective");
  }

  static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), text);
    }
  }

  @Test
  void editedTablesEqualTheSettingsThatOverrideThem() {
    Stock edited = Stocks.set(yellowtail, "biology", "m", row -> 0.4);
    edited = Stocks.set(edited, "indices", "cv", row -> 0.5);
    edited = Stocks.set(edited, "catch", "cv", row -> 0.2);
    edited = Stocks.control(edited, "steepness", "value", 0.75);
    edited = Stocks.control(edited, "rec_dev.*", "cv", 0.9);
    edited = Stocks.control(edited, "total_index.", "weight", 2);
    String[] settings =
        "m 0.4 index-cv 0.5 catch-cv 0.2 steepness 0.75 recruitment-cv 0.9 index-weight 2"
            .split(" ");
    assertEquals(objective(edited), objective(yellowtail, settings), 1e-6);
    assertNotEquals(objective(yellowtail), objective(edited), 1);

    String file = AsapExport.text(run("scaa", yellowtail, settings), warning -> {});
    assertEquals(objective(edited), objective(Stocks.of(AsapFile.read(file, "x", w -> {}))), 1e-6);
  }

  @Test
  void heavierCatchMeansFewerFish() {
    double[] recruits = run("scaa", yellowtail).table("series").numbers("recruits");
    Stock heavier = Stocks.scale(yellowtail, "biology", "catch_weight", 2);
    double[] doubled =
        run("scaa", heavier)
            .table("series")
            .with("x", row -> 2 * row.number("recruits"))
            .numbers("x");
    assertClose(recruits, doubled, 1e-5);
  }

  @Test
  void controlsFollowTheirIndexWhenTheTableIsSorted() {
    Stock reversed =
        Stocks.edit(
            yellowtail,
            "indices",
            table ->
                table.select(
                    IntStream.range(0, table.size()).map(r -> table.size() - 1 - r).toArray()));
    assertEquals(
        run("scaa", yellowtail).table("parameters"), run("scaa", reversed).table("parameters"));
  }

  @Test
  void indexThatIsSwitchedOffHasNoParameters() {
    Stock one =
        Stocks.set(yellowtail, "indices", "use", row -> row.text("index").endsWith("Fall") ? 1 : 0);
    List<String> names = run("scaa", one).table("parameters").distinct("name");
    assertTrue(names.contains("log_q1_index2"));
    assertFalse(names.contains("log_q1_index1"));
  }

  @Test
  void singlePhaseReachesTheRightMinimumWhereAsapFails() {
    Stock flat =
        Stocks.set(
            yellowtail, "controls", "phase", row -> Math.min(1, row.number("phase", Double.NaN)));
    assertEquals(objective(yellowtail), objective(flat), 1e-4);
  }

  @Test
  void confoundedParametersAreNotConverged() {
    Stock blind = Stocks.control(yellowtail, "rec_dev", "weight", 0);
    Stock fit = run("scaa", blind, "steepness", "estimate");
    assertFalse(fit.converged());
    assertEquals(0, value(fit.table("summary"), "converged"));
    assertSays(
        fit.warnings().toString(), "Hessian is not positive definite", "log_SR_scaler, rec_dev");
    assertFalse(fit.table("series").hasValues("ssb_se"));
    for (Figure figure : NodeRuns.figures("scaa", fit)) {
      assertSays(figure.toSvg(), "did not converge");
    }
  }

  @Test
  void parameterOnABoundIsNamed() {
    Stock fit = run("scaa", Stocks.control(yellowtail, "sel_block1_a50", "upper", 2));
    assertSays(fit.warnings().toString(), "sel_block1_a50 (upper bound, 2)");
    assertEquals(1, fit.table("parameters").row(0).number("at_bound"));
  }

  @Test
  void parametersOfABorrowedSelectivityAreHeldAndNamed() {
    Stock priors = AsapStocks.read("variant-yellowtail-all-priors");
    Stock idle = Stocks.control(priors, "sel_index1_(a50|slope)", "phase", 2);
    Stock fit = run("scaa", Stocks.control(idle, "sel_index1_.*", "weight", 0));
    assertTrue(fit.converged());
    assertSays(fit.warnings().toString(), "do not determine sel_index1_a50, sel_index1_slope");
    assertEquals(103, value(fit.table("summary"), "parameters"));
    assertClose(
        run("scaa", priors).table("series").numbers("ssb_se"),
        fit.table("series").numbers("ssb_se"),
        1e-5);
  }

  @Test
  void zeroCatchesAreFittedWithAWarning() {
    Stock late =
        Stocks.set(
            AsapStocks.read("bluefish"),
            "catch",
            "catch",
            row ->
                row.text("fleet").equals("Comm") && row.integer("year") < 1991
                    ? 0
                    : row.number("catch"));
    Stock fit = run("scaa", late);
    assertSays(fit.warnings().toString(), "Fleet Comm has a catch of 0 in 1985, 1986");
    assertTrue(fit.converged(), fit.warnings().toString());
  }

  @Test
  void badControlsAreRefusedByName() {
    assertSays(
        refusal("scaa", Stocks.control(yellowtail, "steepness", "value", 0.1)),
        "(steepness)",
        "0.1");
    assertSays(
        refusal("scaa", Stocks.control(yellowtail, "q1_index1", "value", 0)),
        "q1_index1",
        "above 0");
    assertSays(refusal("scaa", Stocks.control(yellowtail, "f_ages", "upper", 9)), "f_ages", "1:6");
    assertSays(
        refusal(
            "scaa",
            yellowtail.with("controls", NodeRuns.csv("controls", "name,value\nsteepnes,1"))),
        "steepnes",
        "no control of that name");
  }
}
