package org.otolith.nodes.vpa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.otolith.models.vpa.SurveyAges;
import org.otolith.models.vpa.Vpa;
import org.otolith.models.vpa.VpaOptions;
import org.otolith.models.vpa.VpaPredictions;
import org.otolith.models.vpa.VpaResult;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.FitNode;
import org.otolith.nodes.api.Peel;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Settings;
import org.otolith.nodes.api.Start;
import org.otolith.nodes.figures.FitFigures;
import org.otolith.plots.Figure;
import org.otolith.stock.Row;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Span;

/** The Tuned VPA node. */
public final class VpaNode implements FitNode {
  private static final Declaration DECLARATION =
      Declaration.of("vpa", "Tuned VPA", Step.Role.FIT)
          .summary("Counts each cohort back from its catches, tuned to indices or not.")
          .help(
              """
              Virtual population analysis takes the catch at age as exact. Given the last year's \
              F, it steps each cohort back through time to find its numbers and F in every year. \
              The last year's F is the one that fits the abundance indices best or, without \
              indices, the mean of earlier years.

              Optional columns of the indices table refine single indices: exponent (a number, or \
              estimate), sigma_group (indices that share one error) and q_block (periods with \
              their own catchability). A terminal F that runs to zero or infinity counts as not \
              converged.
              """)
          .needs("The VPA needs the table catch_at_age, in numbers of fish.", "catch_at_age")
          .needs("The VPA needs the table biology, with weight, maturity and m.", "biology")
          .adds("series", "SSB, biomass, recruits, the mean F over all ages, and catch, by year")
          .adds("at_age", "Numbers, F and biology by year and age")
          .adds("parameters", "The log terminal F, and each index's log q, exponent and sigma")
          .adds("fitted", "Observed and predicted indices, with standardised log residuals")
          .adds("summary", "The objective and its parts, and whether the fit converged")
          .adds("index_fits", "Each index's q, exponent b, sigma and number of values")
          .copies("at_age.weight", "biology")
          .copies("at_age.catch_weight", "biology")
          .copies("at_age.ssb_weight", "biology")
          .copies("at_age.maturity", "biology")
          .copies("at_age.m", "biology")
          .copies("at_age.n", "catch_at_age")
          .copies("series.catch", "catch")
          .copies("fitted", "indices")
          .settings(VpaSettings.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    VpaOptions options = VpaSettings.options(run.settings(), run);

    Vpa vpa = new Vpa(run, options);
    Start start = run.inputs().start();
    VpaResult result = vpa.solve(start.values(), start.jitter(), start.seed(), run.monitor());
    result.failures().forEach(run::notConverged);
    vpa.warnings().forEach(run::warn);
    result.warnings().forEach(run::warn);
    result.tables().forEach(run::put);
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    List<Figure> plots = new ArrayList<>(FitFigures.all(stock));
    plots.addAll(VpaFigures.of(stock));
    return plots;
  }

  /** The averaging years move back with the last year. */
  @Override
  public Settings peelSettings(Settings settings, Peel peel) {
    return settings
        .find(VpaSettings.MEAN_F_YEARS)
        .map(years -> new Span(years.first() - peel.years(), years.last() - peel.years()))
        .map(years -> settings.with(VpaSettings.MEAN_F_YEARS.name(), years.toString()))
        .orElse(settings);
  }

  /** Each exponent stays at its value from all the data. */
  @Override
  public Map<String, Table> peelTables(Tables shortened, Settings settings, Peel peel) {
    Optional<Table> fits = peel.full().find("index_fits");
    if (fits.isEmpty()) {
      return Map.of();
    }
    ToDoubleFunction<String> exponent =
        name -> fits.get().find("index", name).map(fit -> fit.number("b")).orElse(Double.NaN);
    Map<String, Table> tables = new HashMap<>();
    tables.put(
        "indices",
        shortened
            .table("indices")
            .with("exponent", row -> exponent.applyAsDouble(row.text("index"))));
    ToDoubleFunction<Row> ofAge =
        row -> exponent.applyAsDouble(SurveyAges.name(row.text("index"), row.integer("age")));
    shortened
        .find("index_at_age")
        .ifPresent(table -> tables.put("index_at_age", table.with("exponent", ofAge)));
    return tables;
  }

  @Override
  public Table forecastIndices(Stock peel, Settings settings, Tables full, int year) {
    return new VpaPredictions(peel, VpaSettings.options(settings, peel)).forecast(full);
  }

  @Override
  public Map<String, Table> simulate(
      Stock fitted, Settings settings, UniformRandomProvider random) {
    VpaPredictions predictions = new VpaPredictions(fitted, VpaSettings.options(settings, fitted));
    return predictions.simulate(random);
  }
}
