package org.otolith.nodes.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.otolith.models.life.CurveFit;
import org.otolith.models.life.GrowthFit;
import org.otolith.models.life.LengthWeightFit;
import org.otolith.models.life.MaturityFit;
import org.otolith.models.life.NoCurveException;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.numerics.fit.Estimate;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;

/** Makes {@code life_history}: each curve is typed in, fitted, or left out with the reason. */
final class Curves {
  private static final int LEAST_FISH_A_YEAR = 10;

  private final Run run;
  private final Table samples;
  private final TableBuilder table = new TableBuilder();
  private final List<String> failures = new ArrayList<>();

  @FunctionalInterface
  private interface Fitter {
    CurveFit fit(double[] length, double[] other) throws NoCurveException;
  }

  private Curves(Run run, Table samples) {
    this.run = run;
    this.samples = samples;
  }

  /** From these samples, which may be none. */
  static Table of(Run run, Table samples) {
    Curves curves = new Curves(run, samples);
    if (run.get(LifeSettings.BY_YEAR)) {
      curves.table.numbers("year");
    }
    curves.table.texts("name").numbers("value", "se", "n", "residual_sd");
    curves.growth();
    curves.lengthWeight();
    curves.maturity();
    Table built = curves.table.build();
    if (built.size() == 0) {
      throw new InputException(
          curves.failures.isEmpty()
              ? "Life History has nothing to fit: it needs a samples table with length and any of"
                  + " age, weight and mature. Add one, or type the curves in."
              : String.join(" ", curves.failures));
    }
    curves.failures.forEach(run::warn);
    return built;
  }

  private void growth() {
    Map<String, Double> given = given(List.of(LifeSettings.LINF, LifeSettings.K, LifeSettings.T0));
    if (given.size() < GrowthFit.NAMES.size() && samples.hasValues("age")) {
      Samples.require(samples, "age", age -> age >= 0 && age <= Limits.AGES, "is no age in years");
      fit(
              "growth",
              "age",
              "linf, k and t0, or some of them",
              (length, age) -> GrowthFit.of(age, length, given))
          .ifPresentOrElse(this::putGrowth, () -> put(given));
    } else {
      put(given);
    }
  }

  private void putGrowth(CurveFit fit) {
    put(fit, Optional.empty());
    Estimate linf = fit.estimates().getOrDefault("linf", new Estimate(0, 0));
    double longest = Arrays.stream(samples.numbers("length")).max().orElseThrow();
    if (linf.se() > 0.5 * linf.value() || linf.value() > 2 * longest) {
      run.warn(
          "Growth is poorly determined: linf is "
              + Words.number(linf.value(), 4)
              + ", and the longest fish "
              + Words.number(longest, 4)
              + ". Check the unit of length; if old fish are lacking, type in linf or t0.");
    }
  }

  private void lengthWeight() {
    Map<String, Double> given = given(List.of(LifeSettings.LW_A, LifeSettings.LW_B));
    boolean fits = given.size() < LengthWeightFit.NAMES.size() && samples.hasValues("weight");
    if (fits) {
      Samples.requirePositive(samples, "weight");
      fit(
              "length-weight",
              "weight",
              "lw-a and lw-b",
              (length, weight) -> LengthWeightFit.of(length, weight, given))
          .ifPresent(fit -> put(fit, Optional.empty()));
    } else if (given.size() == 1) {
      throw new InputException(
          "Only one of lw-a and lw-b is given, and there are no weighed fish to fit the other to."
              + " Give both.");
    } else {
      put(given);
    }
    if (run.get(LifeSettings.BY_YEAR)) {
      if (fits && samples.hasValues("year")) {
        yearlyLengthWeight(given);
      } else {
        run.warn(
            "Setting by-year has no effect: it needs a length-weight curve to fit, and samples with"
                + " a year and a weight.");
      }
    }
  }

  private void yearlyLengthWeight(Map<String, Double> given) {
    Samples.require(samples, "year", year -> year == (int) year, "is not a whole year");
    double[][] fish = Samples.complete(samples, "year", "length", "weight");
    SortedMap<Integer, IntStream.Builder> byYear = new TreeMap<>();
    for (int i = 0; i < fish[0].length; i++) {
      byYear.computeIfAbsent((int) fish[0][i], year -> IntStream.builder()).add(i);
    }
    Limits.check(samples.source(), "years", byYear.size(), Limits.YEARS);
    List<String> pooled = new ArrayList<>();
    byYear.forEach(
        (year, members) -> {
          int[] rows = members.build().toArray();
          try {
            if (rows.length >= LEAST_FISH_A_YEAR) {
              put(
                  LengthWeightFit.of(pick(fish[1], rows), pick(fish[2], rows), given),
                  Optional.of(year));
            } else {
              pooled.add(year + " (" + rows.length + " fish)");
            }
          } catch (NoCurveException e) {
            pooled.add(year + " (" + e.getMessage() + ")");
          }
        });
    if (!pooled.isEmpty()) {
      run.warn(
          "These years cannot have a length-weight curve of their own, and use the pooled one: "
              + String.join(", ", pooled)
              + ".");
    }
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }

  private void maturity() {
    Map<String, Double> given =
        given(List.of(LifeSettings.MATURITY_B0, LifeSettings.MATURITY_B1, LifeSettings.L50));
    if (!given.isEmpty()) {
      put(typedMaturity(given));
    } else if (samples.hasValues("mature")) {
      Samples.require(
          samples,
          "mature",
          stage -> stage == 0 || stage == 1,
          "is neither 1 (mature) nor 0 (immature)");
      fit(
              "maturity",
              "mature",
              "maturity-b0 and maturity-b1",
              (length, mature) -> MaturityFit.of(length, mature, run.monitor()))
          .ifPresent(fit -> put(fit, Optional.empty()));
    }
  }

  private static Map<String, Double> typedMaturity(Map<String, Double> given) {
    double l50 = given.getOrDefault("l50", Double.NaN);
    double b1 =
        given.getOrDefault("maturity_b1", given.getOrDefault("maturity_b0", Double.NaN) / l50);
    double b0 = given.getOrDefault("maturity_b0", b1 * l50);
    if (!(b0 > 0 && b1 > 0) || Math.abs(b0 / b1 / l50 - 1) > 0.01) {
      throw new InputException(
          "Maturity is 1 / (1 + exp(b0 - b1 × length)), and l50 is b0 ÷ b1. Give two of"
              + " maturity-b0, maturity-b1 and l50, each above 0; or none, to fit the curve.");
    }
    Map<String, Double> all = new LinkedHashMap<>();
    all.put("maturity_b0", b0);
    all.put("maturity_b1", b1);
    all.put("l50", b0 / b1);
    return all;
  }

  private Optional<CurveFit> fit(String curve, String column, String settings, Fitter fitter) {
    run.monitor().checkCancelled();
    double[][] fish = Samples.complete(samples, "length", column);
    try {
      return Optional.of(fitter.fit(fish[0], fish[1]));
    } catch (NoCurveException e) {
      failures.add(
          "No "
              + curve
              + " curve can be fitted to "
              + samples.source()
              + ": "
              + e.getMessage()
              + ". Add fish of other sizes, or type in "
              + settings
              + ".");
      return Optional.empty();
    }
  }

  private Map<String, Double> given(List<Setting<Double>> settings) {
    Map<String, Double> given = new LinkedHashMap<>();
    settings.forEach(
        s -> run.find(s).ifPresent(value -> given.put(s.name().replace('-', '_'), value)));
    return given;
  }

  private void put(Map<String, Double> typed) {
    typed.forEach((name, value) -> table.row().put("name", name).put("value", value));
  }

  private void put(CurveFit fit, Optional<Integer> year) {
    fit.estimates()
        .forEach(
            (name, estimate) -> {
              table
                  .row()
                  .put("name", name)
                  .put("value", estimate.value())
                  .put("se", estimate.se())
                  .put("n", fit.fish())
                  .put("residual_sd", fit.residualSd());
              year.ifPresent(y -> table.put("year", y));
            });
  }
}
