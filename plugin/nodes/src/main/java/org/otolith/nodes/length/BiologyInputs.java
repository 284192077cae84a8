package org.otolith.nodes.length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.otolith.models.length.LengthClasses;
import org.otolith.models.length.LengthFrequencies;
import org.otolith.models.length.Setup;
import org.otolith.models.length.Spawning;
import org.otolith.models.length.Structure;
import org.otolith.models.life.LengthWeight;
import org.otolith.models.life.LifeHistory;
import org.otolith.models.life.Maturity;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.stock.InputException;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/** The biology that the fit takes as known: from the settings, else from the stock's tables. */
final class BiologyInputs {
  private static final String SAME_UNIT =
      "Give all lengths in one unit (millimetres beside centimetres is the usual cause)";
  private static final double USUAL_M = 0.2;

  private final Run run;
  private final LifeHistory curves;

  BiologyInputs(Run run) {
    this.run = run;
    this.curves =
        LifeHistory.in(run)
            .overriding("linf", run.find(LengthSettings.LINF))
            .overriding("lw_a", run.find(LengthSettings.LW_A))
            .overriding("lw_b", run.find(LengthSettings.LW_B))
            .overriding("maturity_b0", run.find(LengthSettings.MATURITY_B0))
            .overriding("maturity_b1", run.find(LengthSettings.MATURITY_B1));
  }

  Setup setup(LengthFrequencies lengths, Span years) {
    requireCurves(years);
    Structure structure = structure(lengths);
    double[] midpoints = structure.classes().midpoints();
    List<double[]> weights = new ArrayList<>();
    for (int year = years.first(); year <= years.last(); year++) {
      LengthWeight curve = curves.lengthWeight(year).orElseThrow();
      weights.add(Arrays.stream(midpoints).map(curve::weightAt).toArray());
    }
    return new Setup(structure, years, weights, spawning(structure));
  }

  private void requireCurves(Span years) {
    List<String> missing = new ArrayList<>();
    if (curves.value("linf").isEmpty()) {
      missing.add("the asymptotic length (linf)");
    }
    if (recruitMean().isEmpty()) {
      missing.add("the mean length of recruits (recruit-mean)");
    }
    for (int year = years.first(); year <= years.last(); year++) {
      if (curves.lengthWeight(year).isEmpty()) {
        String when = curves.years().length == 0 ? "" : " for " + year;
        missing.add("weight at length" + when + " (lw-a and lw-b)");
        break;
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          "Length-Based Fit needs "
              + String.join("; ", missing)
              + ". Give these settings, or put a Life History node before it.");
    }
  }

  private Optional<Double> recruitMean() {
    int age = run.get(LengthSettings.RECRUIT_AGE);
    return run.find(LengthSettings.RECRUIT_MEAN)
        .or(() -> curves.growth().map(curve -> curve.lengthAt(age)));
  }

  private Structure structure(LengthFrequencies lengths) {
    double linf = curves.value("linf").orElseThrow();
    double mean = recruitMean().orElseThrow();
    checkScale(lengths, linf, mean);
    double variance = run.find(LengthSettings.RECRUIT_VARIANCE).orElse(0.01 * mean * mean);
    int first = run.get(LengthSettings.RECRUIT_AGE);
    int ages = run.find(LengthSettings.AGES).orElseGet(this::usualAges);
    return new Structure(
        classes(lengths.classes(), mean, Math.sqrt(variance)),
        new Span(first, first + ages - 1),
        run.get(LengthSettings.PLUS_GROUP),
        run.get(LengthSettings.GROWTH_VARIANCE),
        linf,
        mean,
        variance);
  }

  private void checkScale(LengthFrequencies lengths, double linf, double recruitMean) {
    double median = lengths.quantile(0.5);
    double longest = lengths.quantile(0.999);
    if (median > 1.2 * linf || longest < linf / 5) {
      throw run.table("lengths")
          .error(
              "half of the fish are longer than "
                  + Words.number(median, 3)
                  + " and the longest are about "
                  + Words.number(longest, 3)
                  + ", but linf is "
                  + Words.number(linf, 4),
              SAME_UNIT);
    }
    if (recruitMean <= 0 || recruitMean >= Math.min(linf, longest)) {
      throw new InputException(
          "Recruits would enter at a length of "
              + Words.number(recruitMean, 4)
              + ", which must be above 0 and below both linf ("
              + Words.number(linf, 4)
              + ") and the longest fish caught. Set recruit-mean, in the unit of the lengths, or"
              + " change recruit-age.");
    }
  }

  /** The classes of the data, continued downwards if the recruits are shorter than those. */
  private LengthClasses classes(LengthClasses measured, double recruitMean, double recruitSd) {
    double floor = Math.max(0, measured.first() % measured.width());
    boolean below = recruitMean - 2 * recruitSd < measured.first();
    double shortest = below ? Math.max(floor, recruitMean - 4 * recruitSd) : measured.first();
    LengthClasses classes = measured.including("The recruits", shortest, shortest);
    return run.find(LengthSettings.LENGTH_RANGE)
        .map(r -> classes.including("Setting length-range", Math.max(floor, r.lower()), r.upper()))
        .orElse(classes);
  }

  private int usualAges() {
    double m = run.get(LengthSettings.M).orElseGet(this::mMode);
    int ages = (int) Math.max(3, Math.min(60, Math.ceil(Math.log(100) / m)));
    run.warn(
        "No number of ages was given, so fish are followed for "
            + ages
            + " years, which suits an M of "
            + Words.number(m, 3)
            + ". Set ages to choose.");
    return ages;
  }

  /** The mode of the prior on M, which is needed only if M is estimated. */
  double mMode() {
    Optional<Double> given = run.find(LengthSettings.M_MODE).or(() -> fromBiology("m"));
    if (given.isPresent() && given.get() > 0) {
      return given.get();
    }
    OptionalDouble fixedK = run.get(LengthSettings.K);
    Optional<Double> k = fixedK.isPresent() ? Optional.of(fixedK.getAsDouble()) : curves.value("k");
    double guess = k.map(rate -> 1.5 * rate).orElse(USUAL_M);
    run.warn(
        "No natural mortality was given, so its prior is centred on "
            + Words.number(guess, 3)
            + (k.isPresent() ? ", which is 1.5 × k" : "")
            + ". Lengths say little about M, and biomass depends on it: set m-mode, or fix m.");
    return guess;
  }

  private Optional<Spawning> spawning(Structure structure) {
    Optional<Maturity> maturity = curves.maturity();
    if (maturity.isEmpty()) {
      run.warn(
          "There is no maturity at length, so SSB is left empty and no advice can follow. Set"
              + " maturity-b0 and maturity-b1, or add a maturity curve with Life History.");
      return Optional.empty();
    }
    double l50 = maturity.get().l50();
    if (!(maturity.get().b1() > 0 && l50 > 0 && l50 < 1.5 * structure.linf())) {
      throw new InputException(
          "Half of the fish would be mature at a length of "
              + Words.number(l50, 4)
              + " (maturity b0 ÷ b1), but linf is "
              + Words.number(structure.linf(), 4)
              + ". Both b0 and b1 must be above 0. "
              + SAME_UNIT
              + ".");
    }
    return Optional.of(
        new Spawning(
            structure.classes(),
            maturity.get(),
            setOrFromBiology(LengthSettings.SPAWN_TIME, "spawn_time", 0),
            setOrFromBiology(LengthSettings.FEMALE_SHARE, "female_share", 1)));
  }

  private double setOrFromBiology(Setting<Double> setting, String column, double fallback) {
    return run.find(setting).or(() -> fromBiology(column)).orElse(fallback);
  }

  /** The median of a column of {@code biology}. */
  private Optional<Double> fromBiology(String column) {
    return run.find("biology")
        .filter(biology -> biology.hasValues(column))
        .map(
            biology ->
                Arrays.stream(biology.numbers(column)).filter(Double::isFinite).sorted().toArray())
        .map(sorted -> sorted[sorted.length / 2]);
  }
}
