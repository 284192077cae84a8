package org.otolith.nodes.samples;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.otolith.models.key.Ageing;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Settings;
import org.otolith.plots.Figure;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.check.Words;

/** The Age-Length Key node. */
public final class AgeLengthKeyNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("age-length-key", "Age-Length Key", Step.Role.PREPARE)
          .summary("Turns length frequencies into ages, with a key made from aged fish.")
          .help(
              """
              The key comes from the aged fish in samples, or from a key table, which is used as \
              it is. It is applied to lengths or, without that table, to all the fish in samples. \
              A class that has measured fish but no aged ones is filled from the smooth key, so no \
              fish is lost.

              catch_at_age counts the measured fish, which is all that SCAA Fit needs beside a \
              catch table. For a VPA, raise it to the catch.
              """)
          .needs(
              "Age-Length Key needs fish to age: add a lengths table, or samples.",
              "lengths",
              "samples")
          .needs(
              "Age-Length Key needs aged fish: add a samples table with ages, or a key. The inverse"
                  + " method can also work from a Life History node's growth curve.",
              "samples",
              "key",
              "life_history")
          .adds(
              "age_composition",
              "Each age's share of the year's fish, its error and its mean length.")
          .adds(
              "catch_at_age",
              "Fish by year and age: those measured or, where raised is 1, those caught.")
          .adds("key", "The share of each age in each length class, and the aged fish behind it.")
          .copies("key", "samples")
          .copies("age_composition.measured", "lengths")
          .settings(KeySettings.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    KeyInputs inputs = KeyInputs.of(run);
    Keys keys = Keys.of(run, inputs);
    KeyTables tables = new KeyTables(inputs, keys, run.monitor());
    Optional<Map<Integer, Double>> raising =
        run.get(KeySettings.RAISE)
            ? Optional.of(Raising.factors(run, inputs, keys.ages(), tables.byYear()))
            : Optional.empty();
    run.put("age_composition", tables.ageComposition());
    run.put("catch_at_age", tables.catchAtAge(raising));
    if (!inputs.ready()) {
      run.put("key", tables.key());
    }
    warnOfFilling(run, tables.byYear());
  }

  private static void warnOfFilling(Run run, Map<Integer, Ageing> byYear) {
    Collection<Ageing> years = byYear.values();
    double filled = years.stream().mapToDouble(Ageing::measuredInFilled).sum();
    if (filled == 0) {
      return;
    }
    double all = years.stream().mapToDouble(Ageing::measured).sum();
    Map.Entry<Integer, Ageing> worst =
        Collections.max(
            byYear.entrySet(), Comparator.comparingDouble(year -> filledShare(year.getValue())));
    run.warn(
        Words.number(100 * filled / all, 3)
            + "% of the fish ("
            + Words.number(filled)
            + " of "
            + Words.number(all, 9)
            + (years.size() > 1
                ? "; "
                    + Words.number(100 * filledShare(worst.getValue()), 3)
                    + "% in "
                    + worst.getKey()
                : "")
            + ") are in length classes with no aged fish. Their ages come from the smooth key. If"
            + " that is many, widen the classes with bin-width, or age more fish.");
  }

  private static double filledShare(Ageing year) {
    return year.measuredInFilled() / year.measured();
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    return KeyPlots.of(stock);
  }
}
