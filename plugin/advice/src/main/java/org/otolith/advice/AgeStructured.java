package org.otolith.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Span;
import org.otolith.stock.data.YearByAge;

/** Any age-structured assessment, from its tables alone. */
public final class AgeStructured implements Assessment {
  /** How many ages beyond the plus group count towards the generation time. */
  private static final int AGES_BEYOND = 19;

  private final AtAge atAge;
  private final Conventions conventions;
  private final Optional<History> history;
  private final Optional<double[]> survivors;
  private final Optional<StockRecruit> recruitment;

  private AgeStructured(
      AtAge atAge,
      Conventions conventions,
      Optional<History> history,
      Optional<double[]> survivors,
      Optional<StockRecruit> recruitment) {
    this.atAge = atAge;
    this.conventions = conventions;
    this.history = history;
    this.survivors = survivors;
    this.recruitment = recruitment;
  }

  /**
   * Reads {@code at_age}, and {@code summary} and {@code series} if they are there. In {@code
   * at_age}, {@code f} is all fishing mortality, {@code f_bycatch} the part that no multiplier
   * changes, and {@code f_landed} the part of the rest that is landed.
   */
  public static AgeStructured of(Tables tables) {
    Table table = tables.table("at_age");
    Optional<History> series = tables.find("series").map(History::of);
    boolean dated = table.hasValues("year");
    Span years = dated ? Span.years(table) : series.map(History::years).orElse(new Span(0, 0));
    AtAge atAge = new AtAge(table, years);
    Conventions conventions = Conventions.of(tables, atAge.ages());
    check(table, atAge.in(years.last()), conventions);
    if (dated && series.isPresent() && series.get().years().last() != years.last()) {
      throw table.error(
          "it ends in " + years.last() + ", but series ends in " + series.get().years().last(),
          "Give both tables the same last year");
    }
    Table counted = table.filter(row -> row.has("n"));
    if (counted.size() == 0) {
      return new AgeStructured(atAge, conventions, series, Optional.empty(), Optional.empty());
    }
    Span last = new Span(years.last(), years.last());
    double[] lastN = numbers(table, last, atAge).year(0);
    double[] survivors = new AgeRegime(atAge.in(years.last()), conventions, 1).step(lastN, 0);
    Optional<History> history =
        dated && counted.size() == table.size()
            ? Optional.of(merged(series, numbers(table, years, atAge), atAge, conventions))
            : series;
    return new AgeStructured(atAge, conventions, history, Optional.of(survivors), Optional.empty());
  }

  private static YearByAge numbers(Table table, Span years, AtAge atAge) {
    return YearByAge.of(table, years, atAge.ages(), row -> row.number("n"));
  }

  private static void check(Table table, Schedule last, Conventions conventions) {
    if (conventions.ages().first() < 0) {
      throw table.error("it has an age below 0", "Correct the ages");
    }
    if (conventions.plusGroup() && !(last.m()[last.ages() - 1] > 0)) {
      throw table.error(
          "m is 0 in the plus group, so an unfished stock would grow without limit",
          "Give the oldest age a natural mortality above 0");
    }
  }

  /** The {@code series}, with whatever it lacks worked out from the numbers at age. */
  private static History merged(
      Optional<History> series, YearByAge n, AtAge atAge, Conventions conventions) {
    Span years = series.map(History::years).orElse(n.years());
    List<History.Year> byYear = new ArrayList<>();
    for (int year = years.first(); year <= years.last(); year++) {
      if (!n.years().contains(year)) {
        byYear.add(series.orElseThrow().byYear().get(years.index(year)));
        continue;
      }
      double[] numbers = n.year(n.years().index(year));
      Totals worked = new AgeRegime(atAge.in(year), conventions, 1).totals(numbers, 0);
      Totals given = series.isPresent() ? series.get().totals(year) : worked;
      Totals totals =
          new Totals(
              known(given.ssb(), worked.ssb()),
              known(given.biomass(), worked.biomass()),
              known(given.yield(), worked.yield()),
              known(given.f(), worked.f()));
      byYear.add(new History.Year(totals, numbers[0]));
    }
    return new History(years, byYear);
  }

  private static double known(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }

  /** The same stock with a curve of its own, as each posterior draw has. */
  public AgeStructured withRecruitment(StockRecruit curve) {
    return new AgeStructured(atAge, conventions, history, survivors, Optional.of(curve));
  }

  @Override
  public Optional<Assessment> withPope(boolean pope) {
    return Optional.of(
        new AgeStructured(atAge, conventions.withPope(pope), history, survivors, recruitment));
  }

  @Override
  public int recruitAge() {
    return atAge.ages().first();
  }

  @Override
  public Optional<History> history() {
    return history;
  }

  @Override
  public Dynamics current(Conditions conditions) {
    return dynamics(atAge.current(conditions));
  }

  @Override
  public Dynamics inYear(int year) {
    return dynamics(atAge.in(year));
  }

  private Dynamics dynamics(Schedule schedule) {
    return new Dynamics() {
      @Override
      public Regime at(double multiplier) {
        return new AgeRegime(schedule, conventions, multiplier);
      }

      @Override
      public Regime unfished() {
        return new AgeRegime(schedule.withoutBycatch(), conventions, 0);
      }
    };
  }

  @Override
  public Optional<double[]> survivors() {
    return survivors.map(double[]::clone);
  }

  @Override
  public Optional<StockRecruit> recruitment() {
    return recruitment;
  }

  /** By numbers of mature fish, as the Japan Fisheries Research and Education Agency defines it. */
  @Override
  public double generationTime(Conditions conditions) {
    Schedule schedule = atAge.current(conditions);
    int last = schedule.ages() - 1;
    double survivorship = 1;
    double spawners = 0;
    double moment = 0;
    for (int a = 0; a <= last + (conventions.plusGroup() ? AGES_BEYOND : 0); a++) {
      double mature = survivorship * (a <= last ? schedule.maturity()[a] : 1);
      spawners += mature;
      moment += atAge.ages().at(a) * mature;
      survivorship *= Math.exp(-schedule.m()[Math.min(a, last)]);
    }
    return moment / spawners;
  }
}
