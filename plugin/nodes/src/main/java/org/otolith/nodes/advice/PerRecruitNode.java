package org.otolith.nodes.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.otolith.advice.History;
import org.otolith.advice.Multiplier;
import org.otolith.advice.NamedF;
import org.otolith.advice.PerRecruit;
import org.otolith.advice.Spread;
import org.otolith.advice.Totals;
import org.otolith.nodes.advice.Fitted.Draw;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.plots.Figure;
import org.otolith.stock.Row;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.check.Limits;

/** The Per-Recruit Analysis node. */
public final class PerRecruitNode implements Node {
  private static final int CURVE_STEPS = 100;

  private static final Setting<List<Double>> SPR =
      Setting.numbers("spr", "SPR levels", 1, 99)
          .orElse("20,30,35,40,50")
          .unit("%")
          .help("The percentages of the unfished SSB per recruit for which F is found.");

  private static final Declaration DECLARATION =
      Declaration.of("per-recruit", "Per-Recruit Analysis", Step.Role.ADVICE)
          .summary("Finds F30%, F40%, F0.1, Fmax and their kin from yield and SSB per recruit.")
          .help(
              """
              Follows one recruit through its life at each multiple of the current fishing \
              pattern. It needs no stock-recruit curve, and works after any fit or on an at_age \
              table from other software.

              F is in the same measure as in the fit's series, or else at the most fished age. A \
              point that does not exist has no number, and a note says why. After a sampled fit \
              the results are posterior medians with 95% intervals.
              """)
          .needs(Fitted.need("Per-recruit analysis"), "at_age", "parameters")
          .adds("per_recruit_points", "F, multiplier, SPR and yield per recruit at each point.")
          .adds("per_recruit", "The curves: SPR, and yield, SSB and biomass per recruit, by F.")
          .settings(
              SPR, Current.YEARS, Current.SELECTIVITY_YEARS, Current.CATCH_EQUATION, Current.DRAWS)
          .build();

  private record Result(Table points, Table curve) {}

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    Fitted fitted = new Fitted(run, run.settings());
    List<Double> levels = run.get(SPR).stream().distinct().toList();
    Limits.check("Setting spr", "levels", levels.size(), 1_000);
    Optional<Table> pairs = run.find("stock_recruit");
    List<Result> results =
        fitted.map(
            fitted.thinned(run.find(Current.DRAWS).orElse(1_000)),
            run.monitor(),
            draw -> analyse(draw, levels, medianRecruitsPerSsb(draw, pairs)));
    List<Table> ofDraws = results.stream().map(Result::points).toList();
    Table points = Draws.noted(Draws.median(ofDraws, Set.of("f", "spr", "ypr")), ofDraws);
    for (Row row : points.rows()) {
      boolean nothingToSay = row.text("name").equals("fmed") && pairs.isEmpty();
      if (row.has("note") && !(nothingToSay && fitted.history().isEmpty())) {
        run.warn(
            "There is no %s, as %s. Use another point, such as f40 or f0.1."
                .formatted(row.text("name"), row.text("note")));
      }
    }
    run.put("per_recruit_points", points);
    run.put("per_recruit", Draws.median(results.stream().map(Result::curve).toList(), Set.of()));
  }

  private static Result analyse(Draw draw, List<Double> levels, double recruitsPerSsb) {
    PerRecruit analysis = PerRecruit.of(draw.dynamics());
    List<NamedF> names = new ArrayList<>(levels.stream().map(NamedF::spr).toList());
    NamedF fmed =
        new NamedF(
            "fmed",
            of ->
                Double.isNaN(recruitsPerSsb)
                    ? Multiplier.none("the stock has no past SSB and recruits")
                    : of.fmed(recruitsPerSsb));
    names.addAll(List.of(NamedF.F01, NamedF.FMAX, fmed, NamedF.FCURRENT));
    TableBuilder points = new TableBuilder();
    double furthest = 1;
    for (NamedF name : names) {
      Multiplier found = name.in(analysis);
      put(points.row().put("name", name.name()), analysis, found.value());
      points.put("note", found.whyNone());
      furthest = found.value() > furthest ? found.value() : furthest;
    }
    double end = Math.min(1.3 * furthest, Math.max(1.3, analysis.multiplierNear(4)));
    TableBuilder curve = new TableBuilder();
    for (int i = 0; i <= CURVE_STEPS; i++) {
      put(curve.row(), analysis, end * i / CURVE_STEPS);
    }
    return new Result(points.build(), curve.build());
  }

  private static void put(TableBuilder row, PerRecruit analysis, double multiplier) {
    Totals at = Double.isNaN(multiplier) ? Totals.UNKNOWN : analysis.at(multiplier);
    row.put("f", at.f())
        .put("multiplier", multiplier)
        .put("spr", at.ssb() / analysis.unfishedSsb())
        .put("ypr", at.yield())
        .put("ssb_per_recruit", at.ssb())
        .put("biomass_per_recruit", at.biomass());
  }

  /** From the given pairs, else from each year's recruits and the SSB that spawned them. */
  private static double medianRecruitsPerSsb(Draw draw, Optional<Table> pairs) {
    DoubleStream ratios = DoubleStream.empty();
    if (pairs.isPresent()) {
      ratios =
          pairs.get().rows().stream()
              .mapToDouble(
                  row -> row.number("recruits", Double.NaN) / row.number("ssb", Double.NaN));
    } else if (draw.assessment().history().isPresent()) {
      History history = draw.assessment().history().get();
      int lag = draw.assessment().recruitAge();
      ratios =
          IntStream.rangeClosed(history.years().first() + lag, history.years().last())
              .mapToDouble(year -> history.recruits(year) / history.totals(year - lag).ssb());
    }
    return Spread.of(ratios.filter(Double::isFinite).toArray(), 0).median();
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    return PerRecruitPlots.of(stock);
  }
}
