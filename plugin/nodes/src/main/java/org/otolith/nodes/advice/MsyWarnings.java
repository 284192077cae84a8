package org.otolith.nodes.advice;

import java.util.List;
import org.otolith.advice.History;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.check.Words;

/** What the user must be told about some reference points. */
final class MsyWarnings {
  private static final double IMPLAUSIBLE_F = 3;
  private static final double EXTRAPOLATION = 10;
  private static final double NOISY = 0.03;

  private MsyWarnings() {}

  static void give(Run run, Fitted fitted, Table points, List<MsyResult> results, Table status) {
    Row target = points.row(0);
    if (!target.has("multiplier")) {
      run.warn(noTarget(target));
      return;
    }
    long without = results.stream().filter(r -> !r.points().row(0).has("multiplier")).count();
    if (without > 0) {
      run.warn(
          "%s of %s draws have no finite MSY and are left out, which biases the rest. Try proxy f40."
              .formatted(without, results.size()));
    }
    doubts(run, fitted, target);
    Row limit = points.row(1);
    if (limit.number("f", 0) > 2 * IMPLAUSIBLE_F) {
      run.warn(
          "The limit gives little protection: recruitment holds up so well that it takes an F of "
              + Words.number(limit.number("f"), 3)
              + " to cut the yield that far. For a control rule, give limit and ban as SSBs in the"
              + " projection.");
    }
    long unknown = status.rows().stream().filter(row -> !row.has("f_ratio")).count();
    if (unknown > 0) {
      run.warn(
          "F/Fmsy is missing in %s of %s years, whose own fishing pattern is unknown or cannot"
                  .formatted(unknown, status.size())
              + " reach the target. Try another f-ratio.");
    }
  }

  private static String noTarget(Row target) {
    String why = target.text("note");
    if (why.equals(MsyAnalysis.RUNAWAY)) {
      return "There is no finite MSY. "
          + why
          + ". Raise the steepness, put a prior on R0, or select a hockey stick with Stock-Recruit"
          + " Selection. Per-Recruit Analysis still gives F40% and F0.1.";
    }
    return target.text("basis").equals("msy")
        ? "Fmsy does not exist, as "
            + why
            + ". Set proxy to f40 (or any percentage of SPR, or f0.1), or use a stock-recruit curve"
            + " that falls at low SSB."
        : "There is no target: " + why + ". Choose a lighter proxy or multiplier, or none.";
  }

  private static void doubts(Run run, Fitted fitted, Row target) {
    if (target.number("f") > IMPLAUSIBLE_F) {
      run.warn(
          "The target F is "
              + Words.number(target.number("f"), 3)
              + ", more than any fishery is likely to sustain: the yield curve is almost flat"
              + " there. Try proxy f40 or f0.1.");
    }
    double largest = fitted.history().map(History::largestSsb).orElse(Double.NaN);
    if (target.number("ssb") > EXTRAPOLATION * largest) {
      run.warn(
          "The target SSB is "
              + Words.number(target.number("ssb") / largest, 3)
              + " times the largest in the history, so it rests on the shape of the stock-recruit"
              + " curve far beyond the data. Compare other curves, or another steepness.");
    }
    if (target.number("ssb_mc_se", 0) > NOISY * target.number("ssb")) {
      run.warn(
          "The Monte Carlo error of the target SSB is "
              + Words.number(100 * target.number("ssb_mc_se") / target.number("ssb"), 2)
              + "% of it. Use more runs.");
    }
  }
}
