package org.otolith.nodes.samples;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.otolith.models.key.AgedFish;
import org.otolith.models.key.Ageing;
import org.otolith.models.length.LengthClasses;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** The keys applied to every year's fish, and the tables that result. */
final class KeyTables {
  private final KeyInputs inputs;
  private final Keys keys;
  private final Span ages;
  private final NavigableMap<Integer, double[]> measured;
  private final NavigableMap<Integer, Ageing> byYear = new TreeMap<>();

  KeyTables(KeyInputs inputs, Keys keys, Monitor monitor) {
    this.inputs = inputs;
    this.keys = keys;
    this.ages = keys.ages();
    this.measured = inputs.measured().counts(inputs.classes());
    measured.forEach(
        (year, counts) -> {
          monitor.checkCancelled();
          monitor.progress((double) byYear.size() / measured.size(), "Ageing " + year);
          byYear.put(year, keys.of(year).key().apply(counts));
        });
  }

  Map<Integer, Ageing> byYear() {
    return Collections.unmodifiableMap(byYear);
  }

  /** A row for each age in each class that has measured or aged fish. */
  Table key() {
    TableBuilder table = new TableBuilder();
    if (keys.yearly()) {
      measured.forEach((year, counts) -> addKey(table, Optional.of(year), keys.of(year), counts));
    } else {
      double[] all = new double[inputs.classes().count()];
      measured.values().forEach(counts -> Arrays.setAll(all, l -> all[l] + counts[l]));
      addKey(table, Optional.empty(), keys.common(), all);
    }
    return table.build();
  }

  private void addKey(
      TableBuilder table, Optional<Integer> year, Keys.Choice choice, double[] counts) {
    Ageing ageing = year.map(byYear::get).orElseGet(() -> choice.key().apply(counts));
    LengthClasses classes = inputs.classes();
    for (int l = 0; l < counts.length; l++) {
      int lengthClass = l;
      boolean anyAged = choice.aged().filter(fish -> fish.inClass(lengthClass) > 0).isPresent();
      double edge = classes.lower(l);
      for (int a = 0; a < ages.size() && (anyAged || counts[l] > 0); a++) {
        table.row();
        year.ifPresent(y -> table.put("year", y));
        table
            .put("length", edge)
            .put("age", ages.at(a))
            .put("proportion", ageing.share(l, a))
            .put("n", choice.aged().isPresent() ? choice.aged().get().count(l, a) : Double.NaN)
            .put("filled", ageing.isFilled(l));
      }
    }
  }

  /** In measured fish, times each year's factor if it is raised to the catch. */
  Table catchAtAge(Optional<Map<Integer, Double>> raising) {
    TableBuilder table = new TableBuilder();
    byYear.forEach(
        (year, ageing) -> {
          double factor = raising.map(factors -> factors.get(year)).orElse(1.0);
          for (int a = 0; a < ages.size(); a++) {
            table
                .row()
                .put("year", year)
                .put("age", ages.at(a))
                .put("value", factor * ageing.number(a))
                .put("raised", raising.isPresent());
          }
        });
    return table.build();
  }

  Table ageComposition() {
    boolean counted = !inputs.ready() || inputs.requireAged().table().hasValues("n");
    Map<Integer, double[]> sums = inputs.measured().sums(inputs.classes(), length -> length);
    TableBuilder table = new TableBuilder();
    measured.forEach(
        (year, counts) -> {
          Ageing ageing = Objects.requireNonNull(byYear.get(year));
          double[] lengths = Objects.requireNonNull(sums.get(year));
          Arrays.setAll(lengths, l -> lengths[l] / counts[l]);
          double aged = keys.of(year).aged().map(AgedFish::total).orElse(Double.NaN);
          for (int a = 0; a < ages.size(); a++) {
            table
                .row()
                .put("year", year)
                .put("age", ages.at(a))
                .put("proportion", Math.min(1, ageing.number(a) / ageing.measured()))
                .put("se", counted ? ageing.se(a) : Double.NaN)
                .put("mean_length", ageing.mean(a, lengths))
                .put("sd_length", ageing.sd(a, lengths))
                .put("measured", ageing.measured())
                .put("aged", counted ? Math.rint(aged) : Double.NaN);
          }
        });
    return table.build();
  }
}
