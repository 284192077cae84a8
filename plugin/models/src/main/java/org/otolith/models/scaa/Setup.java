package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.otolith.stock.Column;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Biology;
import org.otolith.stock.data.Controls;
import org.otolith.stock.data.Span;
import org.otolith.stock.data.YearByAge;

/**
 * The input tables with nothing left open: defaults filled in and the options applied. The model is
 * built from these alone, so whoever has them has the whole assessment.
 */
public final class Setup implements Tables {
  /** The column of {@code biology} that weighs an index of spawning biomass. */
  static final String SPAWNER_WEIGHT = "spawner_weight";

  final Span years;
  final Span ages;
  final Biology biology;
  final List<String> fleets;
  final List<String> indices;
  final Controls controls;

  /** Whether to keep ASAP3's bounds and offsets, which tie the fit to the units of the data. */
  final boolean asap3;

  private final Map<String, Table> tables = new LinkedHashMap<>();

  /** Completes the tables, or refuses them with the cause. */
  public Setup(Tables input, Options options, Consumer<String> warnings) {
    Controls given = input.find("controls").map(Controls::of).orElse(Controls.NONE);
    ControlNames.check(given);
    this.asap3 =
        given.has("conventions")
            && given.get("conventions").word(List.of("asap3", "plain")).equals("asap3");

    CatchSetup catches = new CatchSetup(input, options, warnings);
    this.years = catches.years;
    this.ages = catches.ages;
    tables.put("catch", catches.totals);
    tables.put("catch_at_age", catches.atAge);
    this.fleets = numbered(given.numbered("fleet"), catches.totals.distinct("fleet"));

    Table life = completeBiology(input.table("biology"), options);
    this.biology = Biology.of(life, years, ages);
    tables.put("biology", life);

    IndexSetup surveys = new IndexSetup(catches, biology, given, options, warnings);
    tables.putAll(surveys.complete(input));
    Table totals = tables.get("indices");
    this.indices =
        numbered(given.numbered("index"), totals == null ? List.of() : totals.distinct("index"));
    warnOfStrangers("fleet", given, fleets, warnings);
    warnOfStrangers("index", given, indices, warnings);
    tables.put("catch", CatchSetup.withBlocks(catches.totals, fleets));

    this.controls = new ControlSetup(this, given, options).complete();
    tables.put("controls", controls.table());
  }

  @Override
  public Optional<Table> find(String name) {
    return Optional.ofNullable(tables.get(name));
  }

  /** The rows of one fleet or index, of which there may be none. */
  List<Row> rows(String table, String column, String name) {
    return find(table).map(found -> found.where(column, name).rows()).orElse(List.of());
  }

  /** A column of {@code biology} by year and age. */
  double[][] weights(String column) {
    YearByAge matrix = YearByAge.of(table("biology"), years, ages, row -> row.number(column));
    double[][] weights = new double[years.size()][];
    for (int y = 0; y < weights.length; y++) {
      weights[y] = matrix.year(y);
    }
    return weights;
  }

  /** The mean of M over all years and ages. */
  double meanM() {
    double sum = 0;
    for (int y = 0; y < years.size(); y++) {
      for (double m : biology.m().year(y)) {
        sum += m;
      }
    }
    return sum / (years.size() * ages.size());
  }

  static Table withText(Table table, String column, Function<Row, String> text) {
    return table.with(Column.ofText(column, table.rows().stream().map(text).toList()));
  }

  private static Table completeBiology(Table given, Options options) {
    Table table = given;
    OptionalDouble fixed = options.m().orElse(OptionalDouble.empty());
    if (fixed.isPresent()) {
      table = table.with("m", row -> fixed.getAsDouble());
    } else if (!table.hasValues("m")) {
      double prior = options.or(Options.Knob.M_PRIOR, Double.NaN);
      if (options.m().isEmpty() || Double.isNaN(prior)) {
        throw table.error(
            "it gives no natural mortality",
            "Add the column m, or set m to a number, or to estimate with m-prior");
      }
      table = table.with("m", row -> prior);
    }
    for (String column : List.of("catch_weight", "ssb_weight")) {
      table = table.with(column, row -> row.number(column, row.number("weight", Double.NaN)));
    }
    return table.with(
        SPAWNER_WEIGHT,
        row ->
            row.number("ssb_weight", Double.NaN)
                * row.number("maturity", Double.NaN)
                * row.number("female_share", 1));
  }

  /** Those that controls names keep their numbers, however the tables are sorted or cut. */
  private static List<String> numbered(List<String> inControls, List<String> inData) {
    Set<String> names = new LinkedHashSet<>(inControls);
    names.addAll(inData);
    return List.copyOf(names);
  }

  private static void warnOfStrangers(
      String kind, Controls given, List<String> all, Consumer<String> warnings) {
    List<String> named = given.numbered(kind);
    for (int k = 0; k < named.size(); k++) {
      if (named.get(k).isEmpty() || named.indexOf(named.get(k)) != k) {
        throw given.get(kind + (k + 1)).error("its text must be a name of its own", "Correct it");
      }
    }
    List<String> strangers = new ArrayList<>(all);
    strangers.removeAll(named);
    if (!named.isEmpty() && !strangers.isEmpty()) {
      warnings.accept(
          "The controls do not name the "
              + kind
              + " "
              + String.join(", ", strangers)
              + ", so it has the default set-up. If you renamed it, rename it in controls too.");
    }
  }
}
