package org.otolith.nodes.delay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.otolith.models.delay.DelayModel.Output;
import org.otolith.models.delay.Names;
import org.otolith.models.delay.Problem;
import org.otolith.nodes.sampling.Interval;
import org.otolith.nodes.sampling.Support;
import org.otolith.stock.check.Words;

/** Warnings for each prior bound that shapes the result, with the setting that moves it. */
final class PressedBounds {
  private record Pressed(String setting, String bounds) {}

  private PressedBounds() {}

  static List<String> warnings(Problem problem, Estimates estimates) {
    List<String> warnings = new ArrayList<>();
    List<Interval> scalars = estimates.of(Output.SCALARS);
    // Indices that press on the same bound share a warning.
    Map<Pressed, List<String>> pressed = new LinkedHashMap<>();
    for (Reported row : Reported.all(problem)) {
      String bounds =
          row.output() == Output.SCALARS ? row.support().pressedBy(scalars.get(row.place())) : "";
      if (!bounds.isEmpty()) {
        pressed
            .computeIfAbsent(new Pressed(setting(row.name()), bounds), key -> new ArrayList<>())
            .add(row.name());
      }
    }
    pressed.forEach(
        (what, names) ->
            warnings.add(
                "The posterior of "
                    + String.join(", ", names)
                    + " presses on its prior's "
                    + what.bounds()
                    + " ("
                    + what.setting()
                    + "-bounds). "
                    + remedy(names.get(0))));
    Support support = new Support(problem.leastF(), problem.mostF(), true);
    List<Interval> f = estimates.of(Output.WALK);
    for (boolean lower : new boolean[] {true, false}) {
      int[] pressing =
          IntStream.range(0, f.size())
              .filter(t -> !problem.landings().isClosed(t))
              .filter(
                  t ->
                      lower
                          ? support.isLowerPressedBy(f.get(t))
                          : support.isUpperPressedBy(f.get(t)))
              .map(t -> problem.landings().years().at(t / problem.life().steps()))
              .distinct()
              .toArray();
      if (pressing.length > 0) {
        warnings.add(
            "The posterior of F presses on its "
                + (lower ? "lower" : "upper")
                + " bound "
                + Words.number(lower ? support.lower() : support.upper())
                + " (f-bounds) in "
                + (pressing.length == 1 ? "" : pressing.length + " years, the first ")
                + pressing[0]
                + ". That bound helps to set the size of the stock: refit with another, and see how"
                + " far the results move.");
      }
    }
    return warnings;
  }

  private static String setting(String parameter) {
    return parameter.startsWith(Names.sigmaIndex("")) ? "sigma-index" : parameter.replace('_', '-');
  }

  private static String remedy(String parameter) {
    if (parameter.equals(Names.SSB0)) {
      return "The data do not settle the size of the stock, so biomass and MSY rest on that bound."
          + " Narrow f-bounds, or give an index a prior on q (columns q_median and q_cv).";
    }
    return parameter.startsWith("sigma_")
        ? "Widen the bounds, or fix it at a value that you can defend."
        : "The data do not rule out that end, so the prior shapes the reference points.";
  }
}
