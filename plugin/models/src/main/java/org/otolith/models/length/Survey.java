package org.otolith.models.length;

import java.util.Optional;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Row;
import org.otolith.stock.data.Index;
import org.otolith.stock.data.Span;

/**
 * One observation of an index, and the part of the stock that it follows.
 *
 * @param row its row in {@code indices}
 * @param ages empty if it follows all of them
 * @param l50 the length that it half selects; empty if that is the fishery's
 * @param sd its error on the log scale
 */
public record Survey(
    Row row, Index.Unit unit, Optional<Span> ages, Optional<Double> l50, double sd) {

  public String index() {
    return row.text("index");
  }

  public int year() {
    return row.integer("year");
  }

  /** The name of its catchability: one for each index and q block. */
  public String catchability() {
    return "q_" + index() + (row.has("q_block") ? "_" + row.text("q_block") : "");
  }

  /** What it would be in this year with a catchability of 1. */
  public Var abundance(Year year, Setup setup) {
    Span all = setup.structure().ages();
    Var[] n =
        ages.map(span -> year.ofAges(all.index(span.first()), all.index(span.last())))
            .orElseGet(year::atLength);
    Var[] alive = Vars.times(n, alive(year));
    double[] weight = setup.weight(setup.years().index(year()));
    return switch (unit) {
      case NUMBER -> Vars.sum(Vars.times(alive, selectivity(year)));
      case BIOMASS -> Vars.dot(Vars.times(alive, selectivity(year)), weight);
      case SSB -> Vars.dot(alive, setup.spawning().orElseThrow().fecundity(weight));
    };
  }

  private Var[] selectivity(Year year) {
    Population population = year.population();
    return l50.map(length -> population.logistic(Var.of(length)))
        .orElseGet(population::selectivity);
  }

  /** Month 1 is 1 January. With no month, or month −1, it follows the mean over the year. */
  private Var[] alive(Year year) {
    double month = row.number("month", -1);
    if (month < 0) {
      return year.alive(0, 1);
    }
    double from = (month - 1) / 12;
    return year.alive(from, row.has("month_end") ? row.number("month_end") / 12 : from);
  }
}
