package org.otolith.nodes.samples;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.otolith.models.length.LengthClasses;
import org.otolith.models.length.LengthFrequencies;
import org.otolith.nodes.api.Run;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.check.Words;

/**
 * The fish of a run, checked against one another, and the length classes that hold them all.
 *
 * @param measured the fish to be aged: {@code lengths}, or else all of {@code samples}
 * @param measuredWidth the class width of {@code lengths}; 0 for single fish
 * @param aged those of a ready key, or else the aged fish of {@code samples}
 * @param ready whether the stock came with a key
 */
record KeyInputs(
    Tally measured,
    double measuredWidth,
    Optional<Tally> aged,
    Optional<Table> samples,
    boolean ready,
    LengthClasses classes) {

  private static final int FEW_CLASSES = 4;

  static KeyInputs of(Run run) {
    Optional<Table> key = run.find("key");
    Optional<Table> lengths = run.find("lengths");
    Optional<Table> samples =
        key.isPresent() && lengths.isPresent() ? Optional.empty() : Samples.of(run);
    Optional<LengthClasses> counted = lengths.map(table -> LengthFrequencies.of(table).classes());
    Tally measured =
        lengths
            .map(table -> new Tally(table, table.numbers("count")))
            .orElseGet(() -> Tally.ofFish(samples.orElseThrow()));
    Optional<Tally> aged =
        key.map(ReadyKey::of)
            .or(() -> samples.filter(table -> table.hasValues("age")).map(Tally::ofAgedFish));
    DoubleSummaryStatistics range = measured.lengths();
    if (aged.isPresent()) {
      DoubleSummaryStatistics known = aged.get().lengths();
      checkUnits(
          measured,
          known.getMin(),
          known.getMax(),
          "the key's fish (" + aged.get().table().source() + ")");
      range.combine(known);
    }
    samples.ifPresent(table -> range.combine(Tally.ofFish(table).lengths()));
    LengthClasses grid =
        key.map(LengthFrequencies::classesOf).orElseGet(() -> chosenGrid(run, counted));
    LengthClasses classes =
        LengthClasses.covering(
            measured.table().source(), grid.first(), grid.width(), range.getMin(), range.getMax());
    counted.ifPresent(own -> checkAlignment(measured.table(), own, grid, key.isPresent()));
    if (classes.count() < FEW_CLASSES) {
      run.warn(
          "All the fish fall into "
              + classes
              + ", too few to tell ages apart. Set a smaller bin-width.");
    }
    if (!measured.hasYears()) {
      run.warn(
          "The samples have no year, so the results are labelled year 0. Add a year column before"
              + " fitting a model to them.");
    }
    return new KeyInputs(
        measured,
        counted.map(LengthClasses::width).orElse(0.0),
        aged,
        samples,
        key.isPresent(),
        classes);
  }

  /** Only its width and where its edges fall matter. */
  private static LengthClasses chosenGrid(Run run, Optional<LengthClasses> counted) {
    Optional<Double> width = run.find(KeySettings.BIN_WIDTH);
    if (width.isPresent() || counted.isEmpty()) {
      return new LengthClasses(0, width.orElse(1.0), 1);
    }
    if (!counted.get().hasEdgeAt(0)) {
      run.warn(
          "The lengths table has "
              + counted.get()
              + ", which do not line up with multiples of their width, so the key's classes were"
              + " moved to match. If its lengths are midpoints, the ages are biased: give lower"
              + " edges.");
    }
    return counted.get();
  }

  /** Every class of the lengths must lie within one class of the key. */
  private static void checkAlignment(
      Table lengths, LengthClasses own, LengthClasses key, boolean ready) {
    if (!own.hasEdgeAt(key.first()) || !own.hasEdgeAt(key.first() + key.width())) {
      throw lengths.error(
          "its "
              + own
              + " do not line up with the key's, which are "
              + Words.number(key.width())
              + " wide with an edge at "
              + Words.number(key.first()),
          ready
              ? "Give both tables lower edges, and regroup them so that each class of lengths lies"
                  + " within one class of the key"
              : "Leave bin-width empty, or make it a multiple of "
                  + Words.number(own.width())
                  + " that keeps their edges");
    }
  }

  /** Refuses measured fish that lie far from these lengths, as those in another unit do. */
  static void checkUnits(Tally measured, double shortest, double longest, String others) {
    String known =
        ", but "
            + others
            + " are "
            + Words.number(shortest, 4)
            + " to "
            + Words.number(longest, 4)
            + " long";
    String remedy =
        "Give all lengths in one unit (millimetres beside centimetres, mm and cm, is the usual"
            + " cause)";
    for (Map.Entry<Integer, Double> mean : measured.meanLengthByYear().entrySet()) {
      if (mean.getValue() > 1.5 * longest || mean.getValue() < shortest / 2) {
        String when = measured.hasYears() ? " of " + mean.getKey() : "";
        throw measured
            .table()
            .error(
                "the fish"
                    + when
                    + " have a mean length of "
                    + Words.number(mean.getValue(), 4)
                    + known,
                remedy);
      }
    }
    double outside = measured.shareOutside(0.9 * shortest, 1.1 * longest);
    if (outside > 0.5) {
      throw measured
          .table()
          .error(
              Math.round(100 * outside)
                  + "% of the fish lie outside the range that can be aged"
                  + known.replace(", but", ":"),
              remedy + ", or age fish of these lengths");
    }
  }

  Tally requireAged() {
    return aged.orElseThrow(
        () ->
            new InputException(
                "Age-Length Key has no aged fish: add an age column to samples, or a key table."
                    + " With a growth curve in life_history, method inverse needs neither."));
  }
}
