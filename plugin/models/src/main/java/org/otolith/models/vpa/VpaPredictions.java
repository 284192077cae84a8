package org.otolith.models.vpa;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.otolith.advice.StockRecruit;
import org.otolith.numerics.ad.Roots;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Column;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Biology;
import org.otolith.stock.data.Span;

/** What a solved VPA says that the indices should be: next year, or in another draw of the past. */
public final class VpaPredictions {
  private static final double HIGHEST_MULTIPLIER = 100;

  /** Recruits of age 0 depend on the year's SSB, and so on its F, which depends on them. */
  private static final int ROUNDS = 4;

  private final Vpa vpa;
  private final Tables fitted;
  private final Population stock;
  private final Agreement agreement;

  /** From the tables of a stock that holds a tuned VPA with these options. */
  public VpaPredictions(Tables fitted, VpaOptions options) {
    if (options.tuning() == VpaOptions.Tuning.NONE) {
      throw new InputException(
          "An untuned VPA predicts no index, so it has nothing to forecast or to simulate. Tune it"
              + " to indices, or examine it by a retrospective.");
    }
    this.vpa = new Vpa(fitted, options);
    this.fitted = fitted;
    stock = vpa.population(fitted.table("parameters"));
    agreement = vpa.agreement(stock);
  }

  /** The input tables with each fitted index value redrawn. A VPA takes the catch as exact. */
  public Map<String, Table> simulate(UniformRandomProvider random) {
    Table table = tuningValues(fitted);
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] values = table.numbers("value");
    for (IndexFit index : agreement.fits()) {
      double sigma = agreement.sigma(index).value();
      for (int i = 0; i < index.size(); i++) {
        values[index.index().observations().get(i).index()] =
            Math.exp(index.logPredicted(i).value() + sigma * normal.sample());
      }
    }
    Map<String, Table> tables = new HashMap<>();
    tables.put("indices", table.with(Column.ofNumbers("value", values)));
    // The surveys' ages are now rows of indices.
    fitted
        .find("index_at_age")
        .ifPresent(ages -> tables.put("index_at_age", ages.select(new int[0])));
    return tables;
  }

  private Table tuningValues(Tables tables) {
    return SurveyAges.split(tables, vpa.ages(), vpa.options(), warning -> {});
  }

  /**
   * The next year's observations, each with its prediction: index, [month], observed, predicted,
   * sigma. The last F pattern is scaled to take that year's catch.
   *
   * @param full the input tables with that year in them
   */
  public Table forecast(Tables full) {
    int year = vpa.years().last() + 1;
    Population next = nextYear(full, year);
    Table observed = tuningValues(full);
    TableBuilder table =
        new TableBuilder().texts("index").numbers("observed", "predicted", "sigma");
    for (IndexFit index : agreement.fits()) {
      for (Row row : observed.where("index", index.index().name()).rows()) {
        int block = index.index().blocks().indexOf(TuningIndex.blockOf(row));
        if (row.has("value") && row.integer("year") == year && block >= 0) {
          Var logX = index.index().follows(next, row).log();
          table.row().put("index", index.index().name()).put("observed", row.number("value"));
          table.put(
              "predicted", index.logQ(block).plus(index.exponent().times(logX)).exp().value());
          table.put("sigma", agreement.sigma(index).value());
          if (row.has("month")) {
            table.put("month", row.number("month"));
          }
        }
      }
    }
    return table.build();
  }

  private Population nextYear(Tables full, int year) {
    Biology biology = vpa.biologyOf(full, new Span(year, year), vpa.ages());
    Table atAge = full.table("catch_at_age");
    Biology everyYear = vpa.biologyOf(full, Span.years(atAge), vpa.ages());
    CatchAtAge catches = new CatchAtAge(full, everyYear, vpa.options().scaleToCatch());
    double caught = 0;
    for (int a = 0; a < vpa.ages().size(); a++) {
      caught += catches.get(vpa.years().size(), a) * biology.catchWeight().get(0, a);
    }
    Population next = fished(biology, survivors(meanRecruits()), caught);
    Optional<StockRecruit> curve = fitted.find("recruitment").map(StockRecruit::of);
    int parents = vpa.years().size() - vpa.ages().first();
    for (int round = 0; round < ROUNDS && curve.isPresent() && parents >= 0; round++) {
      Var ssb = vpa.ages().first() == 0 ? next.ssb(0) : stock.ssb(parents);
      next = fished(biology, survivors(curve.get().recruits(ssb.value())), caught);
    }
    return next;
  }

  private double meanRecruits() {
    return Vars.mean(Vars.vector(vpa.years().size(), y -> stock.n(y, 0).log())).exp().value();
  }

  private Var[] survivors(double recruits) {
    int last = vpa.years().size() - 1;
    int oldest = vpa.ages().size() - 1;
    Var[] n =
        Vars.vector(oldest + 1, a -> a == 0 ? Var.of(recruits) : stock.alive(last, a - 1, 1, 1));
    if (vpa.options().plusGroup()) {
      n[oldest] = n[oldest].plus(stock.alive(last, oldest, 1, 1));
    }
    return n;
  }

  /** A catch that the forecast stock cannot give is taken as nearly as it can be. */
  private Population fished(Biology biology, Var[] n, double caught) {
    Var[] pattern = Vars.vector(n.length, a -> stock.f(vpa.years().size() - 1, a));
    Roots.Equation excess =
        (x, none) ->
            Vars.sum(
                    0,
                    n.length,
                    a ->
                        vpa.options()
                            .equation()
                            .caughtShare(pattern[a].times(x), biology.m().get(0, a))
                            .times(n[a])
                            .times(biology.catchWeight().get(0, a)))
                .minus(caught);
    double root = Roots.solve(excess, Var.ONE, 0, HIGHEST_MULTIPLIER).value();
    Population next = new Population(biology);
    for (int a = 0; a < n.length; a++) {
      next.set(0, a, n[a], pattern[a].times(Double.isNaN(root) ? HIGHEST_MULTIPLIER : root));
    }
    return next;
  }
}
