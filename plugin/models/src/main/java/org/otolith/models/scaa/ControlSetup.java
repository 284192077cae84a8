package org.otolith.models.scaa;

import static org.otolith.stock.data.Control.Part.CV;
import static org.otolith.stock.data.Control.Part.LOWER;
import static org.otolith.stock.data.Control.Part.PHASE;
import static org.otolith.stock.data.Control.Part.UPPER;
import static org.otolith.stock.data.Control.Part.VALUE;
import static org.otolith.stock.data.Control.Part.WEIGHT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.otolith.models.scaa.Options.Knob;
import org.otolith.stock.Row;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Controls;
import org.otolith.stock.data.Span;

/** Completes {@code controls}: the defaults, under the user's table, under the options. */
final class ControlSetup {
  private static final int FIXED = -1;
  private static final int SCALE_PHASE = 1;
  private static final int DEVIATION_PHASE = 2;
  private static final int SHAPE_PHASE = 3;

  private static final double STEEPNESS = 0.75;
  private static final double STEEPNESS_CV = 0.2;
  private static final double M_CV = 0.3;
  private static final double RECRUITMENT_CV = 0.6;
  private static final double FIRST_YEAR_CV = 1.5;
  private static final double F_WALK_CV = 0.5;
  private static final double Q_WALK_CV = 0.1;
  private static final double WEAK_CV = 1;
  private static final double F_CAP = 5;
  private static final double MOST_SELECTED = 20;

  private final Setup setup;
  private final Span ages;
  private final Controls given;
  private final Options options;
  private final Guess guess;
  private final List<Control> defaults = new ArrayList<>();
  private final List<Control> overrides = new ArrayList<>();

  /** Curves whose form an option changed, so that the user's rows for them no longer hold. */
  private final Set<String> reshaped = new HashSet<>();

  ControlSetup(Setup setup, Controls given, Options options) {
    this.setup = setup;
    this.ages = setup.ages;
    this.given = given;
    this.options = options;
    this.guess = new Guess(setup);
  }

  Controls complete() {
    addStock();
    overrideRecruitment();
    options.steepness().ifPresent(this::overrideSteepness);
    options.m().ifPresent(this::overrideM);
    boolean indexed = false;
    for (int i = 0; i < setup.indices.size(); i++) {
      indexed |= addIndex(i + 1, setup.indices.get(i));
    }
    for (int f = 0; f < setup.fleets.size(); f++) {
      addFleet(f + 1, setup.fleets.get(f), indexed);
    }
    addBlocks();
    List<Control> all = new ArrayList<>(defaults);
    given.rows().stream()
        .filter(row -> reshaped.stream().noneMatch(curve -> row.name().startsWith(curve + "_")))
        .forEach(all::add);
    all.addAll(overrides);
    return Controls.of(all);
  }

  private void addStock() {
    options.fAges().ifPresent(span -> overrides.add(range("f_ages", span.first(), span.last())));
    defaults.addAll(
        List.of(
            Control.named("conventions").withText("plain"),
            Control.named("constants").with(VALUE, 0),
            Control.named("fecundity").withText("weight"),
            // These do not depend on the data, so that peels and replicates report the same F.
            range("f_ages", ages.at(ages.size() / 3), ages.last() - 1),
            Control.named("f_weighting").withText("none"),
            Control.named("F_cap").with(VALUE, F_CAP),
            parameter("SR_scaler", guess.r0(), SCALE_PHASE, WEAK_CV, 0).withText("r0"),
            parameter("steepness", STEEPNESS, SHAPE_PHASE, STEEPNESS_CV, 1),
            parameter("m", setup.meanM(), FIXED, M_CV, 1),
            deviations("rec_dev", DEVIATION_PHASE, RECRUITMENT_CV, 1),
            deviations("N1_dev", DEVIATION_PHASE, FIRST_YEAR_CV, 1).withText("equilibrium")));
    for (int a = 0; a < ages.size(); a++) {
      defaults.add(Control.named("N1_age" + ages.at(a)).with(VALUE, guess.numbers(a)));
    }
  }

  private void overrideRecruitment() {
    overrides.add(Control.named("rec_dev").with(WEIGHT, chosen(Knob.RECRUITMENT_WEIGHT)));
    overrides.add(Control.named("rec_dev").with(CV, chosen(Knob.RECRUITMENT_CV)));
    given.rows().stream()
        .filter(row -> row.name().startsWith("rec_dev_"))
        .forEach(row -> overrides.add(row.with(CV, chosen(Knob.RECRUITMENT_CV))));
  }

  private void overrideSteepness(OptionalDouble fixed) {
    Control row = override("steepness", fixed, Knob.STEEPNESS_PRIOR, Knob.STEEPNESS_CV);
    Control old = given.get("steepness");
    // A steepness of 1 that was meant to be fixed is no centre for a prior.
    boolean recentre = old.get(VALUE) == 1 && !old.isEstimated() && !row.has(VALUE);
    overrides.add(recentre ? row.with(VALUE, STEEPNESS) : row);
  }

  private void overrideM(OptionalDouble fixed) {
    overrides.add(override("m", fixed, Knob.M_PRIOR, Knob.M_CV));
  }

  private Control override(String name, OptionalDouble fixed, Knob prior, Knob cv) {
    Control row = Control.named(name);
    if (fixed.isPresent()) {
      return row.with(VALUE, fixed.getAsDouble()).with(PHASE, FIXED);
    }
    if (!given.get(name).isEstimated()) {
      double last =
          given.rows().stream()
              .filter(Control::isEstimated)
              .mapToDouble(control -> control.get(PHASE))
              .reduce(SHAPE_PHASE, Math::max);
      row = row.with(PHASE, last);
    }
    row = row.with(VALUE, chosen(prior)).with(CV, chosen(cv));
    return row.has(VALUE) || row.has(CV) ? row.with(WEIGHT, 1) : row;
  }

  private void addFleet(int number, String name, boolean indexed) {
    String fleet = "fleet" + number;
    List<Row> catches = setup.rows("catch", "fleet", name);
    boolean discards = catches.stream().anyMatch(row -> row.number("discards") > 0);
    defaults.addAll(
        List.of(
            Control.named(fleet).withText(name),
            Control.named("catch_" + fleet).with(WEIGHT, 1).withText("catch_weight"),
            Control.named("discards_" + fleet)
                .with(WEIGHT, discards ? 1 : 0)
                .withText("catch_weight"),
            range("ages_" + fleet, ages.first(), ages.last()),
            Control.named("release_mortality_" + fleet).with(VALUE, 1),
            Control.named("directed_" + fleet).with(VALUE, 1),
            parameter("F1_" + fleet, guess.f(catches), SCALE_PHASE, WEAK_CV, 0),
            // With no index, only a steady F keeps the last years from drifting.
            deviations("F_dev_" + fleet, SCALE_PHASE, F_WALK_CV, indexed ? 0 : 1)));
    overrides.add(Control.named("catch_" + fleet).with(WEIGHT, chosen(Knob.CATCH_WEIGHT)));
  }

  private void addBlocks() {
    List<Row> catches = setup.table("catch").rows();
    int blocks = catches.stream().mapToInt(row -> row.integer("block")).max().orElseThrow();
    for (int b = 1; b <= Math.max(blocks, given.numbered("sel_block").size()); b++) {
      Set<List<String>> years = new HashSet<>();
      for (Row row : catches) {
        if (row.integer("block") == b) {
          years.add(CatchSetup.key(row, "fleet"));
        }
      }
      List<Row> aged =
          setup.table("catch_at_age").rows().stream()
              .filter(row -> years.contains(CatchSetup.key(row, "fleet")))
              .toList();
      addCurve("sel_block" + b, options.selectivity(), aged, ages);
    }
  }

  /** Returns whether the index has any observation. */
  private boolean addIndex(int number, String name) {
    String index = "index" + number;
    List<Row> seen =
        setup.rows("indices", "index", name).stream().filter(IndexSetup::isObserved).toList();
    List<Row> aged = setup.rows("index_at_age", "index", name);
    Optional<Row> first = seen.stream().findFirst();
    boolean shares = first.filter(row -> row.has("fleet")).isPresent();
    boolean spawners = first.filter(row -> row.text("unit").equals("ssb")).isPresent();
    Span range =
        first.map(row -> new Span(row.integer("age_min"), row.integer("age_max"))).orElse(ages);
    boolean hasAges = range.size() > 1 && aged.stream().anyMatch(row -> row.number("value", 0) > 0);
    String weight = spawners ? Setup.SPAWNER_WEIGHT : shares ? "catch_weight" : "weight";
    defaults.addAll(
        List.of(
            Control.named(index).withText(name),
            Control.named("total_" + index).with(WEIGHT, 1).withText(weight),
            Control.named("ages_" + index).with(VALUE, hasAges ? 1 : 0).withText("number"),
            parameter("q1_" + index, guess.q(seen, weight), SCALE_PHASE, WEAK_CV, 0),
            deviations("q_dev_" + index, FIXED, Q_WALK_CV, 1)));
    overrides.add(
        Control.named("total_" + index)
            .with(WEIGHT, chosen(Knob.INDEX_WEIGHT))
            .withText(spawners ? weight : ""));
    if (hasAges && !shares && given.get("ages_" + index).get(VALUE) != 0) {
      addCurve("sel_" + index, options.indexSelectivity(), aged, range);
    } else if (given.get("sel_" + index).text().isEmpty()) {
      if (!shares) {
        addFlat("sel_" + index);
      }
    } else {
      addCurve("sel_" + index, Optional.empty(), List.of(), range);
    }
    return !seen.isEmpty();
  }

  private void addFlat(String curve) {
    defaults.add(Control.named(curve).withText(Form.BY_AGE.word()));
    for (String age : Form.BY_AGE.parameters(ages)) {
      defaults.add(parameter(curve + "_" + age, 1, FIXED, WEAK_CV, 0));
    }
  }

  /** Weak priors keep a curve from turning into a step, where the objective is flat. */
  private void addCurve(String curve, Optional<Form> chosen, List<Row> aged, Span range) {
    Control row = given.get(curve);
    Form inTable = row.text().isEmpty() ? Form.LOGISTIC : Form.of(row);
    Form form = chosen.orElse(inTable);
    if (form != inTable) {
      reshaped.add(curve);
    }
    defaults.add(Control.named(curve).withText(form.word()));
    overrides.add(Control.named(curve).withText(form.word()));
    int full = Math.max(range.first(), Math.min(range.last(), ages.at(guess.fullAge(aged))));
    int phase = aged.isEmpty() ? FIXED : DEVIATION_PHASE;
    double slope = Math.max(0.5, ages.index(full) / 5.0);
    double down = ages.last() - 0.5;
    List<String> names = form.parameters(ages);
    for (int k = 0; k < names.size(); k++) {
      String name = curve + "_" + names.get(k);
      if (form == Form.BY_AGE) {
        int age = ages.at(k);
        boolean reference = age == Math.min(full + 1, range.last()) || !range.contains(age);
        double start = reference ? 1 : age < full ? 0.3 : 0.8;
        Control free = parameter(name, start, reference ? FIXED : phase, WEAK_CV, 0);
        // The age that is fixed at 1 is a guess, so the others must be able to pass it.
        boolean ours = reshaped.contains(curve) || !given.has(name);
        defaults.add(ours && free.isEstimated() ? free.with(UPPER, MOST_SELECTED) : free);
      } else {
        double start = List.of(full - 0.25, slope, down, 2 * slope).get(k);
        defaults.add(parameter(name, start, phase, WEAK_CV, 1));
      }
    }
  }

  /** An option's number, or NaN, which leaves the cell below it as it is. */
  private double chosen(Knob key) {
    return options.or(key, Double.NaN);
  }

  private static Control parameter(String name, double start, int phase, double cv, double weight) {
    return deviations(name, phase, cv, weight).with(VALUE, start);
  }

  private static Control deviations(String name, int phase, double cv, double weight) {
    return Control.named(name).with(PHASE, phase).with(CV, cv).with(WEIGHT, weight);
  }

  private static Control range(String name, int first, int last) {
    return Control.named(name).with(LOWER, first).with(UPPER, last);
  }
}
