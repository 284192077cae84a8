package org.otolith.models.vpa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Biology;
import org.otolith.stock.data.Index;
import org.otolith.stock.data.Span;

/**
 * A virtual population analysis of one stock. Its only unknowns are the logarithms of the last
 * year's F at each age but the oldest.
 */
public final class Vpa {
  /** An F that leaves one fish in 22,000 stands for infinity. */
  private static final double HIGHEST_F = 10;

  /** A cohort a million times the largest catch at its age stands for an F of zero. */
  private static final double LOWEST_F = 1e-6;

  private static final double START_F = 0.5;

  private final VpaOptions options;
  private final Biology biology;
  private final CatchAtAge catches;
  private final List<TuningIndex> indices;

  /** How many of the youngest ages take a mean F, although the others are tuned. */
  private final int untunedAges;

  private final List<String> warnings = new ArrayList<>();

  /** Reads and checks {@code catch_at_age}, {@code biology} and, if tuned, {@code indices}. */
  public Vpa(Tables tables, VpaOptions options) {
    Table atAge = tables.table("catch_at_age");
    Span years = Span.years(atAge);
    Span ages = Span.ages(atAge);
    if (years.size() < 2 || ages.size() < 2) {
      throw atAge.error(
          "it has years " + years + " and ages " + ages + ", but a VPA needs two or more of each",
          "Add data, or use a model that needs no ages");
    }
    this.options = options;
    biology = biologyOf(tables, years, ages);
    catches = new CatchAtAge(tables, biology, options.scaleToCatch());
    warnings.addAll(catches.warnings());
    indices = options.tuning() == VpaOptions.Tuning.NONE ? List.of() : indicesOf(tables);
    boolean mixed = !indices.isEmpty() && options.meanFYears().isPresent();
    untunedAges = mixed ? Math.min(unseenAges(), ages.size() - 2) : 0;
    if (mixed) {
      warnings.add(
          untunedAges == 0
              ? "mean-f-years has no effect, as the indices have seen every cohort. Set tuning to"
                  + " none to use it."
              : "No index has seen the fish younger than "
                  + ageOf(0)
                  + " in the last year, so their F is the mean of "
                  + MeanF.averagingYears(this)
                  + ". Their numbers are less certain than the intervals say.");
    }
    if (options.equation() == CatchEquation.POPE && options.plusGroup() && !popeIsExact()) {
      warnings.add(
          "Pope's plus group is exact only where alpha is 1 and the two oldest ages have the same"
              + " M. Here the plus group's numbers and F do not quite give back its catch. Use"
              + " catch-equation baranov to avoid this.");
    }
  }

  Biology biologyOf(Tables tables, Span years, Span ages) {
    Table table = tables.table("biology");
    return Biology.of(options.m().map(m -> table.with("m", row -> m)).orElse(table), years, ages);
  }

  private List<TuningIndex> indicesOf(Tables tables) {
    if (!tables.has("indices")) {
      throw new InputException(
          "A tuned VPA needs the table indices. Add it, or set tuning to none.");
    }
    Table table = SurveyAges.split(tables, ages(), options, warnings::add);
    List<TuningIndex> usable = TuningIndex.all(table, years(), ages(), options, warnings::add);
    if (usable.isEmpty()) {
      throw table.error(
          "no index has enough values in " + years() + " to tune the VPA",
          "Add values, or set tuning to none");
    }
    return usable;
  }

  /** How many of the last year's youngest cohorts no index has yet seen. */
  int unseenAges() {
    int youngest = Integer.MAX_VALUE;
    for (TuningIndex index : indices) {
      int y =
          years().index(index.observations().get(index.observations().size() - 1).integer("year"));
      int a = ages().index(index.ages().first());
      while (index.unit() == Index.Unit.SSB
          && a < ages().size() - 1
          && biology.fecundity(y, a) == 0) {
        a++;
      }
      youngest = Math.min(youngest, a + years().size() - 1 - y);
    }
    return youngest;
  }

  /** The age of one of the {@link #parameters}. */
  int ageOf(int parameter) {
    return ages().at(untunedAges + parameter);
  }

  private boolean popeIsExact() {
    int oldest = ages().size() - 1;
    return options.alpha() == 1
        && IntStream.range(0, years().size() - 1)
            .allMatch(y -> biology.m().get(y, oldest) == biology.m().get(y, oldest - 1));
  }

  /**
   * Finds the terminal F.
   *
   * @param start values by parameter name, tried beside the usual starts
   * @param jitter above zero, the only search is from a start scattered by this much
   */
  public VpaResult solve(Map<String, Double> start, double jitter, long seed, Monitor monitor) {
    return indices.isEmpty()
        ? MeanF.solve(this, jitter, seed, monitor)
        : TerminalSearch.solve(this, start, jitter, seed, monitor);
  }

  /** What the user should know about the data, whatever the result. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The log terminal F, from the youngest age that has its own. */
  List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    for (int a = untunedAges; a < ages().size() - 1; a++) {
      double largest = 0;
      for (int y = 0; y < years().size(); y++) {
        largest = Math.max(largest, catches.get(y, a));
      }
      double lowest = LOWEST_F * catches.get(years().size() - 1, a) / largest;
      parameters.add(
          Parameter.of("log_terminal_f_" + ages().at(a), Math.log(START_F))
              .within(Math.log(lowest), Math.log(HIGHEST_F)));
    }
    return parameters;
  }

  /** Says which terminal F, if any, have run to zero or to infinity. */
  Optional<String> runaway(double[] logF) {
    List<Parameter> parameters = parameters();
    Map<String, List<String>> ages = new TreeMap<>();
    for (int a = 0; a < logF.length; a++) {
      // The objective is so flat out there that a search may stop short of the bound.
      boolean low = logF[a] < parameters.get(a).lower() + Math.log(10);
      if (low || logF[a] > parameters.get(a).upper() - 0.01) {
        ages.computeIfAbsent(low ? "zero" : "infinity", end -> new ArrayList<>())
            .add(Integer.toString(ageOf(a)));
      }
    }
    List<String> ends =
        ages.entrySet().stream()
            .map(end -> end.getKey() + " at age " + String.join(", ", end.getValue()))
            .toList();
    return ends.isEmpty()
        ? Optional.empty()
        : Optional.of("The terminal F runs to " + String.join(", and to ", ends) + ".");
  }

  static Var[] terminalF(Var[] logF) {
    return Vars.vector(logF.length, a -> logF[a].exp());
  }

  Population population(Var[] logF) {
    Cohorts cohorts = new Cohorts(catches, biology, options);
    Var[] f =
        Vars.vector(
            ages().size() - 1, a -> a < untunedAges ? Var.ONE : logF[a - untunedAges].exp());
    // An age's earlier F belongs to older cohorts, so each is known once those are.
    for (int a = untunedAges - 1; a >= 0; a--) {
      f[a] = MeanF.of(cohorts.from(f), MeanF.averagingYears(this), a).max(LOWEST_F);
    }
    return cohorts.from(f);
  }

  /** The stock that a {@code parameters} table of this VPA stands for. */
  Population population(Table fitted) {
    return population(
        parameters().stream()
            .map(parameter -> fitted.find("name", parameter.name()).orElseThrow())
            .map(row -> Var.of(row.number("value")))
            .toArray(Var[]::new));
  }

  Agreement agreement(Population stock) {
    return new Agreement(indices, stock, options);
  }

  boolean estimatesExponents() {
    return indices.stream().anyMatch(index -> index.exponent().isEmpty());
  }

  VpaOptions options() {
    return options;
  }

  CatchAtAge catches() {
    return catches;
  }

  Span years() {
    return biology.m().years();
  }

  Span ages() {
    return biology.m().ages();
  }
}
