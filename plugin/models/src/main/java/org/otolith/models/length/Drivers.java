package org.otolith.models.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.otolith.numerics.ad.Var;

/**
 * Everything that decides a stock's history: its rates, its start, and each year's recruits and F.
 *
 * @param start empty if the sea is empty before the first year
 */
public record Drivers(Rates rates, Optional<Equilibrium> start, List<Var> recruits, List<Var> f) {
  /** The constant recruitment and F before the first year. */
  public record Equilibrium(Var recruits, Var f) {}

  /** Runs the stock through its years. */
  public List<Year> run(Population population) {
    Var[][] survivors =
        start.map(s -> population.equilibrium(s.recruits(), s.f())).orElseGet(population::empty);
    List<Year> years = new ArrayList<>();
    for (int y = 0; y < f.size(); y++) {
      if (y > 0) {
        survivors = years.get(y - 1).survivors();
      }
      years.add(
          new Year(population, population.withRecruits(survivors, recruits.get(y)), f.get(y)));
    }
    return years;
  }
}
