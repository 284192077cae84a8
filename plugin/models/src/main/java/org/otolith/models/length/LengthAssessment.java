package org.otolith.models.length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.otolith.advice.Assessment;
import org.otolith.advice.Conditions;
import org.otolith.advice.Dynamics;
import org.otolith.advice.History;
import org.otolith.advice.StockRecruit;
import org.otolith.advice.Totals;
import org.otolith.numerics.ad.Transition;
import org.otolith.numerics.ad.Var;
import org.otolith.stock.InputException;
import org.otolith.stock.data.Span;

/** A fitted length-based stock, as the advice sees it. */
public final class LengthAssessment implements Assessment {
  private final Setup setup;
  private final Spawning spawning;
  private final Population population;
  private final List<GrowthMatrix> growth;
  private final History history;
  private final double[] survivors;
  private final Optional<StockRecruit> recruitment;

  /**
   * From constant drivers.
   *
   * @param firstYear the first year of its history; earlier ones only build up cohorts
   * @param recruitment its own curve, as a posterior draw has; else the stock's table serves
   */
  public LengthAssessment(
      Setup setup, Drivers drivers, int firstYear, Optional<StockRecruit> recruitment) {
    this.setup = setup;
    this.recruitment = recruitment;
    this.spawning = setup.spawning().orElseThrow(LengthAssessment::noMaturity);
    this.population = Population.byLength(setup.structure(), drivers.rates());
    Map<Transition, GrowthMatrix> distinct = new HashMap<>();
    int classes = setup.structure().classes().count();
    this.growth =
        population.growth().stream()
            .map(step -> distinct.computeIfAbsent(step, s -> new GrowthMatrix(s, classes)))
            .toList();
    List<Year> years = drivers.run(population);
    List<History.Year> byYear = new ArrayList<>();
    for (int y = 0; y < years.size(); y++) {
      byYear.add(
          new History.Year(
              totals(years.get(y), setup.weight(y)), drivers.recruits().get(y).value()));
    }
    this.history =
        new History(
            new Span(firstYear, setup.years().last()),
            byYear.subList(setup.years().index(firstYear), byYear.size()));
    this.survivors =
        Arrays.stream(years.get(years.size() - 1).survivors())
            .flatMap(Arrays::stream)
            .mapToDouble(Var::value)
            .toArray();
  }

  private Totals totals(Year year, double[] weight) {
    return new Totals(
        year.ssb(weight, spawning).value(),
        year.biomass(weight).value(),
        year.catchInWeight(weight).value(),
        year.f().value());
  }

  private static InputException noMaturity() {
    return new InputException(
        "The length-based fit has no maturity at length, so it has no spawning biomass to advise"
            + " on. Give it maturity-b0 and maturity-b1, or put a Life History node with a maturity"
            + " curve before it, and fit again.");
  }

  /**
   * Constant lognormal recruitment with the mean and CV of these recruitments. The spread of their
   * logarithms would not do: one year estimated at next to nothing would swamp it.
   */
  public static StockRecruit meanRecruitment(double[] recruits) {
    SummaryStatistics all = new SummaryStatistics();
    Arrays.stream(recruits).forEach(all::addValue);
    double sd = Assumptions.logSd(all.getStandardDeviation() / all.getMean());
    return new StockRecruit(StockRecruit.Model.MEAN, all.getMean(), 0, sd, 0);
  }

  @Override
  public int recruitAge() {
    return setup.structure().ages().first();
  }

  @Override
  public Optional<History> history() {
    return Optional.of(history);
  }

  @Override
  public Dynamics current(Conditions conditions) {
    return averaged(setup.years().last() - conditions.years() + 1, setup.years().last());
  }

  @Override
  public Dynamics inYear(int year) {
    return averaged(year, year);
  }

  private Dynamics averaged(int first, int last) {
    int count = last - first + 1;
    double[] weight = new double[setup.structure().classes().count()];
    double total = 0;
    for (int year = first; year <= last; year++) {
      double[] ofYear = setup.weight(setup.years().index(year));
      Arrays.setAll(weight, x -> weight[x] + ofYear[x] / count);
      total += history.totals(year).f();
    }
    double f = total / count;
    Schedule schedule = new Schedule(population, growth, weight, spawning);
    return multiplier -> new LengthRegime(schedule, multiplier * f);
  }

  @Override
  public Optional<double[]> survivors() {
    return Optional.of(survivors.clone());
  }

  @Override
  public Optional<StockRecruit> recruitment() {
    return recruitment;
  }
}
