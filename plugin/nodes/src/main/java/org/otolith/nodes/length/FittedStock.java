package org.otolith.nodes.length;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.otolith.advice.Assessment;
import org.otolith.advice.StockRecruit;
import org.otolith.models.length.Drivers;
import org.otolith.models.length.LengthAssessment;
import org.otolith.models.length.LengthClasses;
import org.otolith.models.length.Rates;
import org.otolith.models.length.Setup;
import org.otolith.models.length.Spawning;
import org.otolith.models.length.Structure;
import org.otolith.models.length.Structure.GrowthVariance;
import org.otolith.models.length.Unknowns;
import org.otolith.models.life.Maturity;
import org.otolith.numerics.ad.Var;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Span;

/** A fit rebuilt from its results alone, so that it still serves when the data were left out. */
final class FittedStock {
  private final Setup setup;
  private final Table series;
  private final Map<String, Double> estimates;

  FittedStock(Tables fitted) {
    this.series = fitted.table("series");
    this.estimates = values(fitted.table("parameters"));
    series.rows().forEach(row -> estimates.put(Unknowns.f(row.integer("year")), row.number("f")));
    Map<String, Double> summary = values(fitted.table("summary"));
    Structure structure = structure(summary);
    Span years = Span.years(series);
    this.setup =
        new Setup(
            structure,
            years,
            weights(fitted.table("at_length"), years, structure.classes()),
            spawning(summary, structure.classes()));
  }

  /** The rows of {@code summary} from which the set-up is rebuilt. */
  static Map<String, Double> describe(Setup setup) {
    Structure structure = setup.structure();
    Map<String, Double> rows = new LinkedHashMap<>();
    rows.put("recruit_age", (double) structure.ages().first());
    rows.put("ages", (double) structure.ages().size());
    rows.put("plus_group", structure.plusGroup() ? 1.0 : 0.0);
    rows.put(
        "cumulative_variance", structure.growthVariance() == GrowthVariance.CUMULATIVE ? 1.0 : 0.0);
    rows.put("first_length", structure.classes().first());
    rows.put("class_width", structure.classes().width());
    rows.put("classes", (double) structure.classes().count());
    rows.put("linf", structure.linf());
    rows.put("recruit_mean", structure.recruitMean());
    rows.put("recruit_variance", structure.recruitVariance());
    setup
        .spawning()
        .ifPresent(
            spawning -> {
              rows.put("maturity_b0", spawning.maturity().b0());
              rows.put("maturity_b1", spawning.maturity().b1());
              rows.put("spawn_time", spawning.time());
              rows.put("female_share", spawning.femaleShare());
            });
    return rows;
  }

  private static Structure structure(Map<String, Double> summary) {
    int first = (int) get(summary, "recruit_age");
    return new Structure(
        new LengthClasses(
            get(summary, "first_length"),
            get(summary, "class_width"),
            (int) get(summary, "classes")),
        new Span(first, first + (int) get(summary, "ages") - 1),
        get(summary, "plus_group") == 1,
        get(summary, "cumulative_variance") == 1
            ? GrowthVariance.CUMULATIVE
            : GrowthVariance.INCREMENT,
        get(summary, "linf"),
        get(summary, "recruit_mean"),
        get(summary, "recruit_variance"));
  }

  private static Optional<Spawning> spawning(Map<String, Double> summary, LengthClasses classes) {
    return Optional.ofNullable(summary.get("maturity_b0"))
        .map(b0 -> new Maturity(b0, get(summary, "maturity_b1")))
        .map(
            curve ->
                new Spawning(
                    classes, curve, get(summary, "spawn_time"), get(summary, "female_share")));
  }

  private static List<double[]> weights(Table atLength, Span years, LengthClasses classes) {
    if (atLength.size() != years.size() * classes.count()) {
      throw atLength.error("it does not match the fit's years and classes", "Run the fit again");
    }
    List<double[]> weights = new ArrayList<>();
    IntStream.range(0, years.size()).forEach(y -> weights.add(new double[classes.count()]));
    for (Row row : atLength.rows()) {
      weights.get(years.index(row.integer("year")))[classes.indexOf(row.number("length"))] =
          row.number("weight");
    }
    return weights;
  }

  private static Map<String, Double> values(Table table) {
    Map<String, Double> values = new HashMap<>();
    table.rows().forEach(row -> values.put(row.text("name"), row.number("value", Double.NaN)));
    return values;
  }

  private static double get(Map<String, Double> values, String name) {
    double value = values.getOrDefault(name, Double.NaN);
    if (!Double.isFinite(value)) {
      throw new InputException(
          "The results of the length-based fit have no value for " + name + ". Run the fit again.");
    }
    return value;
  }

  Setup setup() {
    return setup;
  }

  /** A parameter's estimate, if the model has that parameter. */
  Optional<Double> estimate(String name) {
    return Optional.ofNullable(estimates.get(name));
  }

  Assessment assessment(Drivers drivers, Optional<StockRecruit> recruitment) {
    int firstYear = series.filter(row -> row.number("burn_in", 0) == 0).row(0).integer("year");
    return new LengthAssessment(setup, drivers, firstYear, recruitment);
  }

  Drivers drivers() {
    return drivers(estimates);
  }

  /** With the values of a posterior draw in place of the estimates that it names. */
  Drivers drivers(Map<String, Double> draw) {
    Map<String, Double> values = new HashMap<>(estimates);
    values.putAll(draw);
    Optional<Drivers.Equilibrium> start =
        Optional.ofNullable(values.get(Unknowns.INITIAL_RECRUITS))
            .map(r -> new Drivers.Equilibrium(Var.of(r), Var.of(get(values, Unknowns.INITIAL_F))));
    List<Integer> years = series.rows().stream().map(row -> row.integer("year")).toList();
    return new Drivers(
        Rates.named(name -> Var.of(get(values, name))),
        start,
        years.stream().map(year -> Var.of(get(values, Unknowns.recruits(year)))).toList(),
        years.stream().map(year -> Var.of(get(values, Unknowns.f(year)))).toList());
  }

  /** Constant recruitment at the mean of these drivers' recruitments. */
  static StockRecruit recruitment(Drivers drivers) {
    return LengthAssessment.meanRecruitment(
        drivers.recruits().stream().mapToDouble(Var::value).toArray());
  }
}
