package org.otolith.nodes.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.otolith.models.key.AgedFish;
import org.otolith.models.key.ForwardKey;
import org.otolith.models.key.InverseKey;
import org.otolith.models.key.Key;
import org.otolith.models.key.LengthAtAge;
import org.otolith.models.life.GrowthCurve;
import org.otolith.models.life.LifeHistory;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.samples.KeySettings.Method;
import org.otolith.stock.InputException;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/**
 * The key that serves each year.
 *
 * @param common the key of years that have none of their own
 * @param yearly whether P(age | length) differs between years
 */
record Keys(Span ages, Choice common, Map<Integer, Choice> own, boolean yearly) {
  private static final double USUAL_LENGTH_CV = 0.1;
  private static final int MOST_CELLS = 2_000_000;

  /** A key, and the aged fish that it rests on. */
  record Choice(Key key, Optional<AgedFish> aged) {}

  Choice of(int year) {
    return own.getOrDefault(year, common);
  }

  static Keys of(Run run, KeyInputs inputs) {
    Method method = run.get(KeySettings.METHOD);
    if (method == Method.INVERSE
        && (inputs.aged().isEmpty() || run.find(KeySettings.LENGTH_CV).isPresent())) {
      return fromCurve(run, inputs);
    }
    Tally aged = inputs.requireAged();
    Span ages = withPlusGroup(run, aged.ages());
    checkSize(inputs, ages);
    NavigableMap<Integer, AgedFish> byYear = aged.byAge(inputs.classes(), ages);
    AgedFish pooled = AgedFish.pooled(byYear.values());
    if (method == Method.INVERSE) {
      Optional<Key> fallback = Optional.of(ForwardKey.empirical(pooled, run.monitor()));
      Key key =
          new InverseKey(lengthAtAge(run, inputs, byYear), ages.size(), fallback, run.monitor());
      return new Keys(ages, new Choice(key, Optional.of(pooled)), Map.of(), true);
    }
    boolean yearly = inputs.ready() ? aged.hasYears() : run.get(KeySettings.BY_YEAR);
    if (yearly && !aged.hasYears()) {
      throw aged.table()
          .error("a key for each year needs a year column", "Add it, or switch by-year off");
    }
    boolean smooth = method == Method.SMOOTH && !inputs.ready();
    Map<Integer, Choice> own = new TreeMap<>();
    if (yearly) {
      byYear.forEach((year, fish) -> own.put(year, forward(run, fish, smooth)));
    }
    warnOfBorrowing(run, inputs, own.keySet(), yearly);
    return new Keys(ages, forward(run, pooled, smooth), own, yearly);
  }

  private static Choice forward(Run run, AgedFish fish, boolean smooth) {
    Key key =
        smooth ? ForwardKey.smooth(fish, run.monitor()) : ForwardKey.empirical(fish, run.monitor());
    return new Choice(key, Optional.of(fish));
  }

  private static void warnOfBorrowing(
      Run run, KeyInputs inputs, Set<Integer> keyed, boolean yearly) {
    Set<Integer> years = inputs.measured().meanLengthByYear().keySet();
    List<String> borrowing =
        years.stream().filter(year -> !keyed.contains(year)).map(String::valueOf).toList();
    Tally aged = inputs.requireAged();
    if (yearly && !borrowing.isEmpty()) {
      run.warn(
          "No fish were aged in "
              + String.join(", ", borrowing)
              + ", so the pooled key of the other"
              + " years was used. That blurs year classes; method inverse does not.");
    } else if (!yearly
        && (years.size() > 1
            || (aged.hasYears() && !aged.meanLengthByYear().keySet().equals(years)))) {
      run.warn(
          "One key serves all years, so each year's ages are drawn towards those of the key, and"
              + " year classes are blurred. If you can, use a key for each year (by-year), or"
              + " method inverse.");
    }
    if (inputs.ready()
        && (run.get(KeySettings.METHOD) == Method.SMOOTH
            || run.find(KeySettings.BIN_WIDTH).isPresent())) {
      run.warn(
          "The stock has a key table, which is used as it is: method smooth and bin-width have no"
              + " effect.");
    }
  }

  /** Each year's aged fish are raised to its lengths or else to all its samples. */
  private static LengthAtAge lengthAtAge(
      Run run, KeyInputs inputs, NavigableMap<Integer, AgedFish> byYear) {
    Tally aged = inputs.requireAged();
    if (inputs.ready() && !aged.table().hasValues("n")) {
      throw aged.table()
          .error(
              "the inverse key needs the number of aged fish, and there is no column n",
              "Add it, or set length-cv to use the growth curve");
    }
    Map<Integer, double[]> counted = inputs.measured().counts(inputs.classes());
    Map<Integer, double[]> sampled =
        inputs
            .samples()
            .filter(table -> !inputs.ready())
            .map(table -> Tally.ofFish(table).counts(inputs.classes()))
            .orElse(new TreeMap<>());
    List<double[]> measured = new ArrayList<>();
    byYear.forEach(
        (year, fish) -> {
          double[] none = new double[inputs.classes().count()];
          double[] lengths = counted.getOrDefault(year, none);
          measured.add(
              Arrays.stream(lengths).sum() >= fish.total()
                  ? lengths
                  : sampled.getOrDefault(year, none));
        });
    if (inputs.ready() && !counted.keySet().containsAll(byYear.keySet())) {
      run.warn(
          "The key's fish are taken as a random sample, since lengths lacks their year. If a fixed"
              + " number was aged in each class, add that year to both tables.");
    }
    return LengthAtAge.of(List.copyOf(byYear.values()), measured, run.monitor());
  }

  private static Keys fromCurve(Run run, KeyInputs inputs) {
    GrowthCurve growth =
        LifeHistory.in(run)
            .growth()
            .orElseThrow(
                () ->
                    new InputException(
                        "The inverse key needs aged fish, or a growth curve (linf, k and t0) in"
                            + " life_history. Put a Life History node before it."));
    Span all =
        run.find(KeySettings.AGES)
            .or(() -> inputs.aged().map(Tally::ages))
            .or(() -> run.find("biology").map(Span::ages))
            .orElseGet(() -> run.get(KeySettings.AGES));
    double time = run.get(KeySettings.SAMPLE_TIME);
    double[] means =
        IntStream.rangeClosed(all.first(), all.last())
            .mapToDouble(age -> growth.lengthAt(age + time))
            .toArray();
    if (means[0] <= 0) {
      throw new InputException(
          "The growth curve gives a length of "
              + Words.number(means[0], 3)
              + " at age "
              + all.first()
              + ". Start ages later, or set sample-time.");
    }
    double cv = run.find(KeySettings.LENGTH_CV).orElse(USUAL_LENGTH_CV);
    double shortest = means[0] * Math.max(0.1, 1 - 3 * cv);
    double longest = means[means.length - 1] * (1 + 3 * cv);
    KeyInputs.checkUnits(
        inputs.measured(), shortest, longest, "fish of ages " + all + " on the growth curve");
    double outside = inputs.measured().shareOutside(shortest - inputs.measuredWidth(), longest);
    if (outside > 0.02) {
      run.warn(
          Words.number(100 * outside, 2)
              + "% of the fish are shorter or longer than ages "
              + all
              + " allow, and were put in the nearest age. Widen ages, or raise length-cv.");
    }
    Span ages = withPlusGroup(run, all);
    checkSize(inputs, all);
    Key key =
        new InverseKey(
            LengthAtAge.normal(inputs.classes(), means, cv),
            ages.size(),
            Optional.empty(),
            run.monitor());
    return new Keys(ages, new Choice(key, Optional.empty()), Map.of(), true);
  }

  private static Span withPlusGroup(Run run, Span ages) {
    int last = run.find(KeySettings.PLUS_AGE).orElse(ages.last());
    if (last < ages.first()) {
      throw new InputException(
          "Setting plus-age is "
              + last
              + ", but the youngest fish are of age "
              + ages.first()
              + ". Raise it.");
    }
    return new Span(ages.first(), last);
  }

  private static void checkSize(KeyInputs inputs, Span ages) {
    int years =
        Math.max(
            inputs.measured().meanLengthByYear().size(),
            inputs.aged().map(fish -> fish.meanLengthByYear().size()).orElse(0));
    Limits.check(
        "Age-Length Key (bin-width and plus-age make it smaller)",
        "cells of years × length classes × ages",
        (long) years * inputs.classes().count() * ages.size(),
        MOST_CELLS);
  }
}
