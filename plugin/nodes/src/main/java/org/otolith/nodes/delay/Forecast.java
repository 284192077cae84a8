package org.otolith.nodes.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.otolith.models.delay.Landings;
import org.otolith.models.delay.LifeCycle;
import org.otolith.models.delay.Names;
import org.otolith.models.delay.Population;
import org.otolith.models.delay.Survey;
import org.otolith.models.delay.Trajectory;
import org.otolith.nodes.api.Settings;
import org.otolith.numerics.ad.Roots;
import org.otolith.numerics.ad.Var;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Catches;
import org.otolith.stock.data.Index;
import org.otolith.stock.data.Span;

/** Steps a fit past its end with the median recruitment, and the F that takes the given catches. */
final class Forecast {
  private static final int MOST_DRAWS = 200;

  /** A catch that even this F cannot take is taken as far as this F goes. */
  private static final double LARGEST_F = 5;

  private Forecast() {}

  /** The median over the draws of each prediction in the year. */
  static Table indices(Tables peel, Settings settings, Tables full, int year) {
    Fitted fit = Fitted.of(peel, settings);
    Landings landings = Landings.of(Catches.table(full), fit.life().steps(), warning -> {});
    // A window may run on into the year after.
    Span years = new Span(fit.years().first(), Math.min(year + 1, landings.years().last()));
    Span ages = KnownBiology.ages(full, fit.life().recruitAge());
    List<Survey> surveys =
        Index.all(full.table("indices")).stream()
            .map(index -> Survey.of(index, years, ages, fit.life()))
            .toList();
    LifeCycle life = Setup.following(fit.life(), surveys);
    int count = Math.min(MOST_DRAWS, fit.size());
    List<ParameterSet> draws =
        IntStream.range(0, count)
            .mapToObj(i -> fit.draw((int) ((long) i * fit.size() / count)))
            .toList();
    List<Trajectory> runs = new ArrayList<>();
    for (ParameterSet draw : draws) {
      runs.add(
          new Trajectory(
              draw.productivity(life, fit.curve()), years.size(), onward(fit, draw, landings)));
    }
    TableBuilder table =
        new TableBuilder().texts("index").numbers("observed", "predicted", "sigma");
    for (Survey survey : surveys) {
      for (Survey.Block block : survey.blocks()) {
        boolean qKnown = peel.table("parameters").find("name", block.name()).isPresent();
        for (Survey.Observation observation : block.observations()) {
          Row row = observation.row();
          if (qKnown && row.integer("year") == year) {
            double[] predicted =
                IntStream.range(0, count)
                    .mapToDouble(
                        d ->
                            draws.get(d).get(block.name())
                                * survey.exposed(observation, runs.get(d)).value())
                    .toArray();
            table
                .row()
                .put("index", survey.name())
                .put("observed", row.number("value"))
                .put("predicted", StatUtils.percentile(predicted, 50))
                .put(
                    "sigma", observation.sigma(fit.central().get(Names.sigmaIndex(survey.name()))));
            if (row.has("month")) {
              table.put("month", row.number("month"));
            }
          }
        }
      }
    }
    return table.build();
  }

  private static Trajectory.Drivers onward(Fitted fit, ParameterSet draw, Landings landings) {
    int steps = fit.life().steps();
    Trajectory.Drivers fitted = draw.drivers(new Names(fit.years(), steps));
    return new Trajectory.Drivers() {
      @Override
      public Var logRecruits(int y, Var logMedian, Population survivors) {
        return y < fit.years().size() ? fitted.logRecruits(y, logMedian, survivors) : logMedian;
      }

      @Override
      public Var f(int t, Var biomass) {
        if (t < fit.years().size() * steps) {
          return fitted.f(t, biomass);
        }
        // An unknown catch is taken to be that of the same F as a year before.
        return Double.isNaN(landings.at(t))
            ? fitted.f((fit.years().size() - 1) * steps + t % steps, biomass)
            : baranovF(landings.at(t) / biomass.value(), draw.get(Names.M) / steps);
      }
    };
  }

  /** The F that catches this share of the biomass. */
  private static Var baranovF(double share, double m) {
    Var f =
        Roots.solve(
            (x, given) -> x.times(x.plus(m).meanSurvival()).minus(share),
            Var.of(share),
            0,
            LARGEST_F);
    return Double.isNaN(f.value()) ? Var.of(LARGEST_F) : f;
  }
}
