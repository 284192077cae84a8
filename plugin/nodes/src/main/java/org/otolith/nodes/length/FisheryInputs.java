package org.otolith.nodes.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.otolith.models.length.Assumptions;
import org.otolith.models.length.LengthFrequencies;
import org.otolith.models.length.Observations.Landing;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Catches;
import org.otolith.stock.data.Span;

/** Each year's catch, effort and length sample, checked against one another. */
final class FisheryInputs {
  private static final double USUAL_CATCH_CV = 0.1;

  /** Fish of one haul are alike, so even a large sample is seldom worth more than this many. */
  private static final double USUAL_SAMPLE_SIZE = 200;

  private static final double TINY_SAMPLE = 5;

  private final Run run;
  private final Table table;
  private final Span years;
  private final SortedMap<Integer, Double> catches;
  private final Map<Integer, List<Row>> rows;

  FisheryInputs(Run run) {
    this.run = run;
    this.table = run.table("catch");
    this.years = Span.years(table);
    this.catches = Catches.byYear(table);
    this.rows = table.rows().stream().collect(Collectors.groupingBy(row -> row.integer("year")));
    for (int year = years.first(); year <= years.last(); year++) {
      if (!catches.containsKey(year)) {
        throw table.error(
            "there is no row for " + year + ", between " + years.first() + " and " + years.last(),
            "Add it, with a catch of 0 if there was no fishing");
      }
    }
    if (years.size() < 2 || catches.values().stream().allMatch(weight -> weight == 0)) {
      throw table.error("it needs two years or more, and some catch", "Add the catches");
    }
    if (table.has("discards") && table.rows().stream().anyMatch(r -> r.number("discards", 0) > 0)) {
      run.warn(
          "The length-based model does not use the discards column. If those fish die, add them to"
              + " the catch and to the lengths.");
    }
  }

  Span years() {
    return years;
  }

  /**
   * The model's years.
   *
   * @param firstFitted earlier years only build up cohorts
   */
  List<Landing> landings(LengthFrequencies lengths, int firstFitted) {
    Optional<Map<Integer, Double>> effort = effort();
    Map<Integer, Double> sizes = sampleSizes(lengths);
    List<Landing> landings = new ArrayList<>();
    for (int year = years.first(); year <= years.last(); year++) {
      double weight = catches.getOrDefault(year, 0.0);
      OptionalDouble worked =
          effort.isEmpty()
              ? OptionalDouble.empty()
              : OptionalDouble.of(effort.get().getOrDefault(year, 0.0));
      if (worked.isPresent() && (worked.getAsDouble() > 0) != (weight > 0)) {
        throw table.error(
            year
                + " has a catch of "
                + Words.number(weight)
                + " but an effort of "
                + Words.number(worked.getAsDouble()),
            "Correct it, or set fishing to catch");
      }
      double sd = Assumptions.logSd(catchCv(year));
      landings.add(
          new Landing(year, weight, sd, worked, sizes.getOrDefault(year, 0.0), year < firstFitted));
    }
    return landings;
  }

  /** A year with several rows has the catch-weighted mean of their CVs. */
  private double catchCv(int year) {
    Optional<OptionalDouble> set = run.find(LengthSettings.CATCH_CV);
    if (set.isPresent()) {
      return set.get().orElse(USUAL_CATCH_CV);
    }
    double total = catches.getOrDefault(year, 0.0);
    double cv = 0;
    for (Row row : rows.getOrDefault(year, List.of())) {
      double own = row.number("cv", USUAL_CATCH_CV);
      if (own <= 0 && row.number("catch") > 0) {
        throw row.error("cv", "a CV must be above 0", "Correct it, or set catch-cv");
      }
      cv += own * row.number("catch") / total;
    }
    return total > 0 ? cv : USUAL_CATCH_CV;
  }

  /** Effort by year, if F follows it. */
  private Optional<Map<Integer, Double>> effort() {
    String fishing = run.get(LengthSettings.FISHING);
    boolean oneFleet = !table.has("fleet") || table.distinct("fleet").size() == 1;
    Optional<Row> gap =
        table.rows().stream()
            .filter(row -> !row.has("effort") && row.number("catch") > 0)
            .findFirst();
    if (fishing.equals("auto") && table.hasValues("effort") && (!oneFleet || gap.isPresent())) {
      run.warn(
          "Effort is not used, because it is "
              + (oneFleet ? "missing in some years" : "that of several fleets")
              + ". To use it, give catch ÷ effort as an index.");
    }
    if (fishing.equals("catch") || (fishing.equals("auto") && (!oneFleet || gap.isPresent()))) {
      return Optional.empty();
    }
    if (CatchRates.comeFromIndex(run, run.settings())) {
      return Optional.of(effortFromCpue());
    }
    if (!oneFleet) {
      throw table.error(
          "the efforts of several fleets cannot be added up",
          "Give one fleet, or set fishing to catch");
    }
    if (gap.isPresent()) {
      throw gap.get()
          .error("effort", "the value is missing", "Fill it in, or set fishing to catch");
    }
    Map<Integer, Double> effort = new TreeMap<>();
    table
        .rows()
        .forEach(row -> effort.merge(row.integer("year"), row.number("effort", 0), Double::sum));
    return Optional.of(effort);
  }

  private Map<Integer, Double> effortFromCpue() {
    CatchRates rates = CatchRates.of(run, run.settings());
    Map<Integer, Double> effort = new TreeMap<>();
    catches.forEach(
        (year, weight) -> {
          Double rate = rates.byYear().get(year);
          if (rate == null && weight > 0) {
            throw run.table("indices")
                .error(
                    "index "
                        + rates.name()
                        + " has no value for "
                        + year
                        + ", so that year has no effort",
                    "Add it, or set fishing to catch");
          }
          effort.put(year, rate == null ? 0 : weight / rate);
        });
    return effort;
  }

  private Map<Integer, Double> sampleSizes(LengthFrequencies lengths) {
    Table measured = run.table("lengths");
    Map<Integer, Double> stated = new TreeMap<>();
    for (Row row : measured.filter(row -> row.has("sample_size")).rows()) {
      stated.merge(row.integer("year"), row.number("sample_size"), Math::max);
    }
    double most =
        run.find(LengthSettings.LENGTH_WEIGHT).isPresent()
            ? Double.POSITIVE_INFINITY
            : USUAL_SAMPLE_SIZE;
    Map<Integer, Double> sizes = new TreeMap<>();
    for (int year : lengths.years()) {
      if (!years.contains(year)) {
        throw measured.error(
            "it has fish of "
                + year
                + ", but the catches run from "
                + years.first()
                + " to "
                + years.last(),
            "Add that year's catch, or remove its lengths, so that the years line up");
      }
      double counted = stated.getOrDefault(year, Math.min(most, lengths.total(year)));
      sizes.put(year, run.find(LengthSettings.SAMPLE_SIZE).orElse(counted));
    }
    if (sizes.values().stream().allMatch(size -> size < TINY_SAMPLE)) {
      run.warn(
          "No year's length sample counts as even 5 fish, so the lengths carry almost no weight. If"
              + " the counts are shares or thousands, set sample-size.");
    }
    return sizes;
  }
}
