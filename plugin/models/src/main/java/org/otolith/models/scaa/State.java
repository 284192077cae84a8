package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.otolith.advice.AgeStructured;
import org.otolith.advice.Assessment;
import org.otolith.advice.StockRecruit;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Column;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** The tables of the model at one set of parameter values: an optimum, or a posterior draw. */
public final class State {
  /** In units of the largest SSB: a curve that is half way up only here is straight. */
  private static final double STRAIGHT_LINE = 1e3;

  private final Scaa model;
  private final Population stock;

  /** A parameter that is not named has its starting value. */
  public State(Scaa model, Map<String, Double> values) {
    this.model = model;
    this.stock = model.at(values);
  }

  /** The tables that have no standard errors. */
  public Map<String, Table> tables() {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("at_age", atAge());
    tables.put("fitted", new Residuals(model, stock).table());
    tables.put("recruitment", recruitment().table());
    tables.put("selectivity", selectivity());
    tables.put("controls_used", model.setup.table("controls"));
    return tables;
  }

  /** Each part of the objective, under its name in {@code summary}. */
  public Map<String, Double> objectiveParts() {
    Map<String, Double> parts = new LinkedHashMap<>();
    new Objective(model, stock.trial, stock)
        .parts()
        .forEach((name, part) -> parts.put("objective_" + name, part.value()));
    return parts;
  }

  /** The rows of {@code summary} that say what the other tables mean. */
  public Map<String, Double> facts(boolean r0Unbounded) {
    Map<String, Double> facts = new LinkedHashMap<>();
    facts.put("recruit_age", (double) model.ages.first());
    facts.put("f_age_min", (double) model.fAges.first());
    facts.put("f_age_max", (double) model.fAges.last());
    facts.put("f_weighting", (double) model.fWeighting);
    facts.put("steepness", stock.curve.steepness().value());
    facts.put("r0", r0Unbounded ? Double.NaN : stock.curve.r0().value());
    facts.put("ssb0", r0Unbounded ? Double.NaN : stock.curve.ssb0().value());
    facts.put("r0_unbounded", r0Unbounded ? 1.0 : 0.0);
    return facts;
  }

  /** A table of names and values. */
  public static Table summary(Map<String, Double> values) {
    TableBuilder table = new TableBuilder();
    values.forEach(
        (name, value) ->
            table
                .row()
                .put("name", name)
                .put("value", Double.isFinite(value) ? value : Double.NaN));
    return table.build();
  }

  /** This state as the advice takes it, with a stock-recruit curve of its own. */
  public Assessment assessment() {
    List<Column> series = new ArrayList<>();
    series.add(
        Column.ofNumbers(
            "year",
            IntStream.rangeClosed(model.years.first(), model.years.last())
                .asDoubleStream()
                .toArray()));
    stock
        .series()
        .forEach((name, values) -> series.add(Column.ofNumbers(name, Vars.values(values))));
    Map<String, Table> tables =
        Map.of("at_age", atAge(), "series", Table.of(series), "summary", summary(facts(false)));
    return AgeStructured.of(name -> Optional.ofNullable(tables.get(name)))
        .withRecruitment(recruitment());
  }

  /** Whether R0 is so large that the stock-recruit curve is a straight line through the data. */
  public boolean isR0Unbounded() {
    double largest = Vars.max(stock.ssb).value();
    return model.parameters.logScaler.isEstimated()
        && stock.curve.beta().value() > STRAIGHT_LINE * largest;
  }

  private StockRecruit recruitment() {
    Var[] deviations = stock.recruitDeviations;
    double sd = Math.sqrt(Vars.dot(deviations, deviations).value() / deviations.length);
    BevertonHolt curve = stock.curve;
    return StockRecruit.bevertonHolt(
        curve.steepness().value(), curve.r0().value(), curve.ssb0().value(), sd);
  }

  private Table atAge() {
    boolean anyBycatch = model.fleets.stream().anyMatch(fleet -> !fleet.directed);
    TableBuilder table = new TableBuilder();
    for (int y = 0; y < model.years.size(); y++) {
      for (int a = 0; a < model.ages.size(); a++) {
        double landed = 0;
        double bycatchLanded = 0;
        double bycatch = 0;
        for (Fleet fleet : model.fleets) {
          double kept = stock.fishing.landed[fleet.number - 1][y][a].value();
          landed += kept;
          if (!fleet.directed) {
            bycatchLanded += kept;
            bycatch += kept + stock.fishing.discarded[fleet.number - 1][y][a].value();
          }
        }
        table
            .row()
            .put("year", model.years.at(y))
            .put("age", model.ages.at(a))
            .put("n", stock.numbers[y][a].value())
            .put("f", stock.fishing.total[y][a].value())
            .put("f_landed", landed);
        if (anyBycatch) {
          table.put("f_bycatch", bycatch).put("f_bycatch_landed", bycatchLanded);
        }
        model.setup.biology.putInto(table, y, a).put("m", stock.m[y][a].value());
        if (model.maturityAlone) {
          table.put("ssb_weight", 1);
        }
      }
    }
    return table.build();
  }

  private Table selectivity() {
    TableBuilder table = new TableBuilder();
    for (Fleet fleet : model.fleets) {
      int[] fished = IntStream.range(0, fleet.open.length).filter(y -> fleet.open[y]).toArray();
      for (int from = 0, to = 0; to < fished.length; to++) {
        if (to + 1 == fished.length || fleet.block[fished[to + 1]] != fleet.block[fished[to]]) {
          Var[] curve = stock.fishing.selectivity(fleet, fished[to]);
          putCurve(
              table, "fleet", fleet.name, new Span(fished[from], fished[to]), model.ages, curve);
          from = to + 1;
        }
      }
    }
    for (int i = 0; i < model.surveys.size(); i++) {
      Survey survey = model.surveys.get(i);
      List<Survey.Observation> seen = survey.observations;
      if (survey.fleet < 0) {
        Span period = new Span(seen.get(0).y(), seen.get(seen.size() - 1).y());
        putCurve(table, "index", survey.name, period, survey.ages, stock.selectivity(i, 0));
      }
    }
    return table.build();
  }

  private void putCurve(
      TableBuilder table, String kind, String source, Span period, Span ages, Var[] curve) {
    for (int age = ages.first(); age <= ages.last(); age++) {
      table
          .row()
          .put("kind", kind)
          .put("source", source)
          .put("first_year", model.years.at(period.first()))
          .put("last_year", model.years.at(period.last()))
          .put("age", age)
          .put("value", curve[model.ages.index(age)].value());
    }
  }
}
