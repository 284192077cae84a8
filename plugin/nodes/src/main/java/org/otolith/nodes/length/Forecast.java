package org.otolith.nodes.length;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.otolith.models.length.Drivers;
import org.otolith.models.length.Population;
import org.otolith.models.length.Survey;
import org.otolith.models.length.Unknowns;
import org.otolith.models.length.Year;
import org.otolith.nodes.api.Settings;
import org.otolith.numerics.ad.Var;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Catches;

/** A fit stepped one year past its end, with mean recruitment and that year's catch. */
final class Forecast {
  private Forecast() {}

  static Table indices(Tables peel, Settings settings, Tables full, int year) {
    FittedStock fit = new FittedStock(peel);
    TableBuilder table =
        new TableBuilder().texts("index").numbers("observed", "predicted", "sigma");
    Double caught = Catches.byYear(full.table("catch")).get(year);
    if (caught == null) {
      return table.build();
    }
    double[] weight = fit.setup().weight(fit.setup().years().index(year));
    Year next = nextYear(fit, caught, weight);
    Optional<Double> q = fit.estimate("q");
    if (q.isPresent()) {
      CatchRates rates = CatchRates.of(full, settings);
      Double observed = rates.byYear().get(year);
      if (observed != null) {
        Table catches = peel.table("fitted").where("source", rates.name());
        Row last = catches.row(catches.size() - 1);
        table
            .row()
            .put("index", rates.name())
            .put("observed", observed)
            .put("predicted", q.get() * next.selectedBiomass(weight).value())
            .put("sigma", last.number("sigma", Double.NaN));
      }
      return table.build();
    }
    for (Survey survey : LengthInputs.surveys(full, settings, fit.setup())) {
      Optional<Double> catchability = fit.estimate(survey.catchability());
      if (survey.year() == year && catchability.isPresent()) {
        table
            .row()
            .put("index", survey.index())
            .put("observed", survey.row().number("value"))
            .put("predicted", catchability.get() * survey.abundance(next, fit.setup()).value())
            .put(
                "sigma",
                FittedTable.weighted(survey.sd(), settings.get(LengthSettings.INDEX_WEIGHT)));
        if (survey.row().number("month", -1) > 0) {
          table.put("month", survey.row().number("month"));
        }
      }
    }
    return table.build();
  }

  /** At the F that takes the catch, or at the highest F if none does. */
  private static Year nextYear(FittedStock fit, double caught, double[] weight) {
    Drivers drivers = fit.drivers();
    Population population = Population.byAge(fit.setup().structure(), drivers.rates());
    List<Year> years = drivers.run(population);
    Var recruits = Var.of(FittedStock.recruitment(drivers).a());
    Var[][] n = population.withRecruits(years.get(years.size() - 1).survivors(), recruits);
    UnivariateFunction excess =
        f -> new Year(population, n, Var.of(f)).catchInWeight(weight).value() / caught - 1;
    double f = caught == 0 ? 0 : Unknowns.MAX_F;
    if (caught > 0 && excess.value(f) > 0) {
      f = new BrentSolver(1e-12, 1e-14).solve(200, excess, 0, f);
    }
    return new Year(population, n, Var.of(f));
  }
}
