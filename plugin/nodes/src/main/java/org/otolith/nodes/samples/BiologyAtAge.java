package org.otolith.nodes.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.otolith.models.life.GrowthCurve;
import org.otolith.models.life.LengthWeight;
import org.otolith.models.life.LifeHistory;
import org.otolith.models.life.Maturity;
import org.otolith.nodes.api.Run;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/** Makes {@code biology}: the curves at each age. */
final class BiologyAtAge {
  private final Run run;
  private final GrowthCurve growth;
  private final Maturity maturity;
  private final Span ages;
  private final List<Double> m;
  private final TableBuilder table = new TableBuilder();

  private BiologyAtAge(Run run, LifeHistory curves, Span ages) {
    this.run = run;
    this.growth = curves.growth().orElseThrow();
    this.maturity = curves.maturity().orElseThrow();
    this.ages = ages;
    this.m = run.get(LifeSettings.M);
  }

  /** Empty, with a warning that says what is missing, unless all that it needs is there. */
  static Optional<Table> of(Run run, LifeHistory curves, Table samples) {
    Optional<Span> ages = run.find(LifeSettings.AGES).or(() -> sampledAges(samples));
    List<String> missing = new ArrayList<>();
    note(missing, curves.growth(), "a growth curve (aged fish, or linf, k and t0)");
    note(missing, curves.lengthWeight(), "a length-weight curve (weighed fish, or lw-a and lw-b)");
    note(
        missing,
        curves.maturity(),
        "a maturity curve (staged fish, or maturity-b0 and maturity-b1)");
    note(missing, ages, "the setting ages");
    note(missing, run.find(LifeSettings.M), "the setting m");
    if (!missing.isEmpty()) {
      run.warn(
          "The biology table, which age-structured models read, was not written. It needs "
              + String.join("; ", missing)
              + ".");
      return Optional.empty();
    }
    BiologyAtAge biology = new BiologyAtAge(run, curves, ages.orElseThrow());
    biology.check();
    for (int year : curves.years()) {
      biology.add(Optional.of(year), curves.lengthWeight(year).orElseThrow());
    }
    biology.add(Optional.empty(), curves.lengthWeight().orElseThrow());
    return Optional.of(biology.table.build());
  }

  private static void note(List<String> missing, Optional<?> needed, String what) {
    if (needed.isEmpty()) {
      missing.add(what);
    }
  }

  private static Optional<Span> sampledAges(Table samples) {
    DoubleSummaryStatistics ages =
        Arrays.stream(Samples.complete(samples, "age")[0]).summaryStatistics();
    return ages.getCount() == 0 || ages.getMax() > Limits.AGES
        ? Optional.empty()
        : Optional.of(new Span((int) ages.getMin(), (int) ages.getMax()));
  }

  private void check() {
    if (m.size() != 1 && m.size() != ages.size()) {
      throw new InputException(
          "Setting m has "
              + m.size()
              + " numbers, but the ages are "
              + ages
              + ". Give one for each age, or one for all.");
    }
    if (growth.lengthAt(ages.first()) < 0) {
      throw new InputException(
          "The growth curve gives a length below 0 at age "
              + ages.first()
              + ", since t0 is "
              + Words.number(growth.t0(), 3)
              + ". Start ages later, or type in t0.");
    }
    if (maturity.l50() > 1.5 * growth.linf() || maturity.l50() < growth.linf() / 8) {
      run.warn(
          "Half of the fish are mature at a length of "
              + Words.number(maturity.l50(), 4)
              + ", but linf is "
              + Words.number(growth.linf(), 4)
              + ". Check that both curves use the same unit of length.");
    }
  }

  private void add(Optional<Integer> year, LengthWeight weight) {
    for (int a = 0; a < ages.size(); a++) {
      double length = growth.lengthAt(ages.at(a));
      table.row();
      year.ifPresent(y -> table.put("year", y));
      table
          .put("age", ages.at(a))
          .put("weight", weight.weightAt(length))
          .put("maturity", maturity.shareAt(length))
          .put("m", m.get(m.size() == 1 ? 0 : a))
          .put("spawn_time", run.get(LifeSettings.SPAWN_TIME))
          .put("female_share", run.get(LifeSettings.FEMALE_SHARE))
          .put("length", length);
    }
  }
}
