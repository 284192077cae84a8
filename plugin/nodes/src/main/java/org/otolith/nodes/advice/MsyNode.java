package org.otolith.nodes.advice;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.otolith.advice.NamedF;
import org.otolith.advice.Status;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.plots.Figure;
import org.otolith.stock.Column;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The MSY Reference Points node. */
public final class MsyNode implements Node {
  static final Setting<String> METHOD =
      Setting.choice("method", "Method", "equilibrium", "stochastic")
          .help(
              "Equilibrium follows the stock-recruit curve exactly; stochastic takes the mean of"
                  + " many runs with random recruitment. Empty: equilibrium for a fit's own curve,"
                  + " stochastic for a curve that was selected or given with an sd.");

  static final Setting<NamedF> PROXY =
      Setting.custom(
              "proxy",
              "Proxy for Fmsy",
              "f0.1, fmax, or f and a percentage of SPR, as in f40",
              text -> NamedF.parse(text).orElseThrow(IllegalArgumentException::new))
          .help("Puts the target at this per-recruit point. Empty: at the greatest yield.");

  static final Setting<Double> LIMIT =
      Setting.number("limit", "Limit", 0.001, 0.999)
          .orElse("0.6")
          .unit("share of MSY")
          .help("The limit is the SSB at which overfishing has cut the yield to this share.");

  static final Setting<Double> BAN =
      Setting.number("ban", "Ban", 0.001, 0.999)
          .orElse("0.1")
          .unit("share of MSY")
          .help("The ban is the SSB at which overfishing has cut the yield to this share.");

  static final Setting<Status.FRatio> F_RATIO =
      Setting.choice("f-ratio", "Meaning of F/Fmsy", Status.FRatio.class)
          .help(
              "spr: each year's F over the multiple of its own pattern that gives the target's"
                  + " SPR. plain: reported F over reported Fmsy. yearly: every ratio against the"
                  + " MSY of that year's own biology and pattern. Empty: spr for the stochastic"
                  + " method, yearly for a monthly model, else plain.");

  static final Setting<Double> TARGET =
      Setting.positive("target", "Target SSB")
          .unit("catch units")
          .group("Agreed values")
          .help("Replaces the target's SSB, as when an agency rounds it.");

  static final Setting<Double> FMSY_MULTIPLIER =
      Setting.number("fmsy-multiplier", "Fmsy over current F", 1e-6, 1e6)
          .group("Agreed values")
          .help("Puts the target at this multiple of current F.");

  static final Setting<Horizon> HORIZON =
      Setting.custom("horizon", "Horizon", Horizon.FORM, Horizon::parse)
          .orElse("20 generations")
          .group("Simulation")
          .shownWhen(METHOD, "", "stochastic")
          .help("How long each run lasts. The reference points are the means in its last year.");

  private static final Declaration DECLARATION =
      Declaration.of("msy", "MSY Reference Points", Step.Role.ADVICE)
          .summary("Finds the maximum sustainable yield, its reference points and stock status.")
          .help(
              """
              Scales the current fishing pattern to the greatest long-run yield (the target), and \
              on to where overfishing has cut that yield to the limit and ban shares. It works \
              after any fit, or on at_age and recruitment tables from other software.

              Where there is no finite MSY, the target has no number and a warning says why and \
              what to try. After a sampled fit every draw has its own reference points, and the \
              results are posterior medians with 95% intervals.
              """)
          .needs(Fitted.need("MSY"), "at_age", "parameters")
          .adds("reference_points", "The target, limit, ban and unfished stock.")
          .adds("status", "Each year's SSB, biomass, F and catch rate over the target's.")
          .adds("yield_curve", "The long-run catch, SSB, biomass and recruits, by F.")
          .adds("yield_at_age", "The yield curve's catch by age, where the model has ages.")
          .adds("reference_point_draws", "After a sampled fit: each draw's reference points.")
          .adds("status_draws", "After a sampled fit: each draw's status in the last year.")
          .copies("status.u", "catch")
          .copies("status.u_ratio", "catch")
          .copies("status.u_ratio_lower", "catch")
          .copies("status.u_ratio_upper", "catch")
          .copies("status_draws.u", "catch")
          .copies("status_draws.u_ratio", "catch")
          .settings(METHOD, PROXY, LIMIT, BAN, F_RATIO)
          .settings(Current.YEARS, Current.SELECTIVITY_YEARS, Current.CATCH_EQUATION)
          .settings(simulated(Current.START_SSB), TARGET, FMSY_MULTIPLIER)
          .settings(simulated(Current.RUNS), HORIZON, Current.DRAWS, simulated(Declaration.SEED))
          .build();

  private static <T> Setting<T> simulated(Setting<T> setting) {
    return setting.shownWhen(METHOD, "", "stochastic");
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    Fitted fitted = new Fitted(run, run.settings());
    MsyAnalysis analysis = new MsyAnalysis(run, fitted);
    int draws = run.find(Current.DRAWS).orElse(analysis.isStochastic() ? 100 : 1_000);
    List<MsyResult> results = fitted.map(fitted.thinned(draws), run.monitor(), analysis::of);

    List<Table> ofDraws = results.stream().map(MsyResult::points).toList();
    Set<String> estimates = Set.of("ssb", "biomass", "catch", "u", "f", "multiplier");
    Table points = Draws.noted(Draws.median(ofDraws, estimates), ofDraws);
    Table status = median(results, MsyResult::status, Set.copyOf(StatusTable.RATIOS));
    MsyWarnings.give(run, fitted, points, results, status);
    run.put("reference_points", points);
    run.put(
        "status",
        fitted.isSampled() ? status : StatusTable.withIntervals(status, run.find("series")));
    List<MsyResult> drawn = results.stream().filter(result -> result.curve().size() > 0).toList();
    List<MsyResult> shown = drawn.isEmpty() ? results : drawn;
    run.put("yield_curve", median(shown, MsyResult::curve, Set.of()));
    if (shown.get(0).curveByAge().size() > 0) {
      run.put("yield_at_age", median(shown, MsyResult::curveByAge, Set.of()));
    }
    if (fitted.isSampled()) {
      run.put("reference_point_draws", stacked(results, MsyNode::essentials));
      run.put("status_draws", stacked(results, result -> lastRow(result.status())));
    }
  }

  private static Table median(
      List<MsyResult> results, Function<MsyResult, Table> table, Set<String> withIntervals) {
    return Draws.median(results.stream().map(table).toList(), withIntervals);
  }

  private static Table essentials(MsyResult result) {
    List<Column> columns =
        List.of("name", "ssb", "biomass", "catch", "u", "f", "multiplier").stream()
            .map(result.points()::column)
            .toList();
    return Table.of(columns);
  }

  private static Table lastRow(Table table) {
    return table.filter(row -> row.index() == table.size() - 1);
  }

  private static Table stacked(List<MsyResult> results, Function<MsyResult, Table> table) {
    TableBuilder all = new TableBuilder().numbers("draw");
    for (MsyResult result : results) {
      table.apply(result).rows().forEach(row -> all.row().put("draw", result.draw()).putAll(row));
    }
    return all.build();
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    return MsyPlots.of(stock);
  }
}
