package org.otolith.nodes.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.otolith.models.delay.Growth;
import org.otolith.models.delay.GrowthFit;
import org.otolith.models.delay.LifeCycle;
import org.otolith.nodes.api.Run;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/** Ages, growth, maturity and M, from the settings where given and else from the tables. */
final class KnownBiology {
  private static final List<String> CURVE = List.of("linf", "k", "t0", "lw_a", "lw_b");
  private static final int FEWEST_CURVE_AGES = 6;
  private static final int GAUSS_POINTS = 16;

  private final Run run;
  private final Optional<Table> biology;
  private final int recruitAge;
  private final int steps;

  KnownBiology(Run run) {
    this.run = run;
    this.biology = run.find("biology").filter(table -> table.size() > 0);
    this.recruitAge =
        run.find(DelaySettings.RECRUIT_AGE)
            .orElseGet(() -> biology.map(table -> Span.ages(table).first()).orElse(0));
    this.steps = DelaySettings.steps(run.settings());
  }

  /** The ages that an index may name. The last stands for all older fish too. */
  static Span ages(Tables tables, int recruitAge) {
    int last =
        tables
            .find("biology")
            .filter(table -> table.size() > 0)
            .map(table -> Span.ages(table).last())
            .orElse(Limits.AGES);
    return new Span(recruitAge, Math.max(recruitAge, last));
  }

  LifeCycle lifeCycle() {
    if (biology.isPresent() && recruitAge > Span.ages(biology.get()).last()) {
      throw biology.get().error("it has no age as old as recruit-age", "Lower recruit-age");
    }
    return new LifeCycle(
        steps, DelaySettings.spawnStep(run.settings()), recruitAge, growth(), maturity());
  }

  /** The mean M of the recruited ages, if the table has it. */
  OptionalDouble tabulatedM() {
    if (biology.isEmpty() || !biology.get().hasValues("m")) {
      return OptionalDouble.empty();
    }
    SortedMap<Integer, Double> byAge = meanByAge(row -> row.number("m"));
    double mean = byAge.values().stream().mapToDouble(m -> m).average().orElseThrow();
    if (biology.get().rows().stream()
        .anyMatch(
            row ->
                row.integer("age") >= recruitAge
                    && Math.abs(row.number("m") - mean) > 0.01 * mean)) {
      run.warn(
          "M varies in the biology table, but this model has one M. It took the mean, "
              + Words.number(mean, 3)
              + ". Set m to choose another.");
    }
    return OptionalDouble.of(mean);
  }

  /** The mean over the years, for each recruited age. */
  private SortedMap<Integer, Double> meanByAge(ToDoubleFunction<Row> value) {
    SortedMap<Integer, List<Row>> rows = new TreeMap<>();
    for (Row row : biology.orElseThrow().rows()) {
      rows.computeIfAbsent(row.integer("age"), age -> new ArrayList<>()).add(row);
    }
    SortedMap<Integer, Double> means = new TreeMap<>();
    rows.tailMap(recruitAge)
        .forEach((age, all) -> means.put(age, all.stream().mapToDouble(value).average().orElse(0)));
    return means;
  }

  private List<Double> maturity() {
    List<Double> shares =
        new ArrayList<>(run.find(DelaySettings.MATURITY).orElseGet(this::tabulatedMaturity));
    Limits.check("Setting maturity", "ages", shares.size(), Limits.AGES);
    if (recruitAge == 0 && shares.get(0) > 0) {
      run.warn("Fish of age 0 were taken as immature, since they cannot be their own parents.");
      shares.add(shares.get(shares.size() - 1));
      shares.set(0, 0.0);
    }
    if (shares.get(shares.size() - 1) == 0) {
      throw new InputException(
          "The oldest fish are not mature, so the stock has no spawners. Correct the maturity"
              + " setting, or that column of the biology table.");
    }
    while (shares.size() > 1
        && shares.get(shares.size() - 1).equals(shares.get(shares.size() - 2))) {
      shares.remove(shares.size() - 1);
    }
    return shares;
  }

  private List<Double> tabulatedMaturity() {
    if (biology.isEmpty() || !biology.get().hasValues("maturity")) {
      return recruitAge == 0 ? List.of(0.0, 1.0) : List.of(1.0);
    }
    SortedMap<Integer, Double> byAge =
        meanByAge(row -> row.number("maturity") * row.number("female_share", 1));
    List<Double> shares = new ArrayList<>();
    for (int age = recruitAge; age <= byAge.lastKey(); age++) {
      if (age > byAge.firstKey() && !byAge.containsKey(age)) {
        throw biology.get().error("there is no row for age " + age, "Add one");
      }
      shares.add(byAge.getOrDefault(age, 0.0));
    }
    return shares;
  }

  private Growth growth() {
    Optional<Double> omega = run.find(DelaySettings.OMEGA);
    Optional<Double> rho = run.find(DelaySettings.RHO);
    Optional<Double> w0 = run.find(DelaySettings.W0);
    if (omega.isPresent() && rho.isPresent() && w0.isPresent()) {
      return new Growth(omega.get(), rho.get(), w0.get());
    }
    SortedMap<Integer, Double> weights = weights();
    String scale = run.get(DelaySettings.GROWTH_SCALE);
    boolean logarithmic = scale.equals("auto") ? steps > 1 : scale.equals("log");
    Growth growth =
        Optional.of(weights)
            .filter(all -> !all.isEmpty() && all.values().stream().allMatch(weight -> weight > 0))
            .flatMap(new GrowthFit(omega, rho, w0, logarithmic, steps > 1 ? 1 : 2)::to)
            .orElseThrow(
                () ->
                    new InputException(
                        "Growth cannot be fitted to these "
                            + weights.size()
                            + " weights: it needs three or more, above 0, that rise with age from"
                            + " recruit-age on. Try growth-scale log or other growth-ages, or give"
                            + " omega, rho and w0."));
    if (rho.isEmpty() && growth.rho() > 1) {
      run.warn(
          "The fitted growth has rho "
              + Words.number(growth.rho(), 4)
              + ", so fish grow ever faster with age, which inflates the unfished stock. Consider"
              + " setting rho to 1.");
    }
    return growth;
  }

  /** Mean weights by the number of steps since recruitment. */
  private SortedMap<Integer, Double> weights() {
    String from = run.get(DelaySettings.GROWTH_FROM);
    Optional<Table> curve =
        from.equals("biology")
            ? Optional.empty()
            : run.find("life_history")
                .filter(
                    table -> CURVE.stream().allMatch(name -> table.find("name", name).isPresent()));
    if (curve.isPresent()) {
      return weightsOnCurve(curve.get());
    }
    if (from.equals("life-history") || biology.isEmpty() || !biology.get().hasValues("weight")) {
      throw new InputException(
          "Delay-Difference Fit needs growth. Give omega, rho and w0; or add a biology table with"
              + " weights at age, or a life_history table with linf, k, t0, lw_a and lw_b, to match"
              + " growth-from.");
    }
    Span ages = run.find(DelaySettings.GROWTH_AGES).orElse(ages(run, recruitAge));
    SortedMap<Integer, Double> weights = new TreeMap<>();
    meanByAge(row -> row.number("weight"))
        .subMap(Math.max(recruitAge, ages.first()), Math.max(recruitAge, ages.last() + 1))
        .forEach((age, weight) -> weights.put((age - recruitAge) * steps + steps / 2, weight));
    return weights;
  }

  private SortedMap<Integer, Double> weightsOnCurve(Table table) {
    double linf = mean(table, "linf");
    double k = mean(table, "k");
    double t0 = mean(table, "t0");
    double a = mean(table, "lw_a");
    double b = mean(table, "lw_b");
    UnivariateFunction weight =
        age -> a * Math.pow(linf * Math.max(0, -Math.expm1(-k * (age - t0))), b);
    int last =
        Math.max(
            recruitAge + FEWEST_CURVE_AGES - 1, biology.map(t -> Span.ages(t).last()).orElse(0));
    Span ages = run.find(DelaySettings.GROWTH_AGES).orElse(new Span(recruitAge, last));
    Limits.check("Setting growth-ages", "ages", ages.last(), Limits.AGES);
    GaussIntegratorFactory rules = new GaussIntegratorFactory();
    SortedMap<Integer, Double> weights = new TreeMap<>();
    IntStream.range(
            Math.max(0, ages.first() - recruitAge) * steps, (ages.last() + 1 - recruitAge) * steps)
        .forEach(
            j -> {
              double from = recruitAge + (double) j / steps;
              weights.put(
                  j,
                  steps * rules.legendre(GAUSS_POINTS, from, from + 1.0 / steps).integrate(weight));
            });
    return weights;
  }

  /** The value for all years if there is one, and else the mean of the years' values. */
  private static double mean(Table lifeHistory, String name) {
    List<Row> rows = lifeHistory.where("name", name).rows();
    List<Row> pooled = rows.stream().filter(row -> !row.has("year")).toList();
    if (pooled.isEmpty() && name.equals("lw_a")) {
      // Yearly values of a and b offset each other, so a must be averaged as its logarithm.
      return Math.exp(
          rows.stream().mapToDouble(row -> Math.log(row.number("value"))).average().orElseThrow());
    }
    return (pooled.isEmpty() ? rows : pooled)
        .stream().mapToDouble(row -> row.number("value")).average().orElseThrow();
  }
}
