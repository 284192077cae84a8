package org.otolith.nodes.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.otolith.advice.HarvestRule;
import org.otolith.advice.Multiplier;
import org.otolith.advice.NamedF;
import org.otolith.advice.Outlook;
import org.otolith.advice.Outset;
import org.otolith.advice.PerRecruit;
import org.otolith.advice.Projection;
import org.otolith.advice.Spread;
import org.otolith.advice.StockRecruit;
import org.otolith.nodes.advice.Fitted.Draw;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.numerics.work.Parallel;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.check.Words;

/** What all the scenarios of a projection share: the stock or its draws, their start and levels. */
final class Future {
  /** A constant catch is never taken at an F much above this. */
  static final int HIGHEST_F = 5;

  private record Start(PerRecruit perRecruit, StockRecruit curve, Outset outset, Levels levels) {}

  private final Run run;
  private final Calendar calendar;
  private final Table points;
  private final Levels levels;
  private final List<Start> starts;

  /** Takes the settings with which {@code msy} made the reference points, if it did. */
  Future(Run run, Optional<Settings> msy) {
    this.run = run;
    Settings settings = run.settings();
    Fitted fitted = new Fitted(run, msy.map(from -> inherit(settings, from)).orElse(settings));
    Recruitment recruitment = new Recruitment(run, fitted);
    if (!recruitment.knowsStart(fitted.first())) {
      throw new InputException(
          "The stock has no numbers at age to start from. Add the column n to at_age, or set"
              + " start-ssb and first-year to start from the stable age structure at current F.");
    }
    calendar = Calendar.of(settings, fitted.history());
    points = run.find("reference_points").orElse(Table.of());
    Levels stated = Levels.of(points, PerRecruit.of(fitted.first().dynamics()));
    levels = stated.overridden(settings);
    checkLevels();
    msy.ifPresent(from -> checkPattern(fitted, from));
    Map<Integer, Table> ofDraws =
        fitted.isSampled() && msy.isPresent() ? ofDraws(stated) : Map.of();
    List<Integer> numbers =
        ofDraws.isEmpty() ? fitted.thinned(1_000) : List.copyOf(ofDraws.keySet());
    starts =
        fitted.map(
            numbers,
            run.monitor().quiet(),
            draw ->
                start(draw, recruitment, Optional.ofNullable(ofDraws.get(draw.number())), stated));
    Start one = starts.get(0);
    if (!fitted.isSampled()
        && one.curve().equilibriumRecruits(one.perRecruit().unfishedSsb()) == 0) {
      run.warn(
          Labels.capitalised(MsyAnalysis.BARREN)
              + ", so it dies out in every scenario. Check the units of a in recruitment.");
    }
  }

  private static Settings inherit(Settings own, Settings msy) {
    Settings settings = own;
    for (Setting<?> setting :
        List.of(Current.YEARS, Current.SELECTIVITY_YEARS, Current.CATCH_EQUATION)) {
      if (own.find(setting).isEmpty()) {
        settings = settings.with(setting.name(), msy.texts().getOrDefault(setting.name(), ""));
      }
    }
    return settings;
  }

  /** The multiplier of Fmsy belongs to one fishing pattern, and means another F on any other. */
  private void checkPattern(Fitted fitted, Settings msy) {
    int years = msy.find(Current.YEARS).orElse(fitted.first().assessment().usualYears());
    boolean same =
        years == fitted.conditions().years()
            && msy.find(Current.SELECTIVITY_YEARS).orElse(0)
                == fitted.conditions().selectivityYears();
    if (!same
        && fitted.first().assessment().describedYears().isPresent()
        && run.find(ProjectNode.FMSY_MULTIPLIER).isEmpty()
        && run.get(ProjectNode.RULE).stream().anyMatch(Rule::needsFmsy)) {
      throw new InputException(
          "The settings years and selectivity-years differ from those of MSY Reference Points, so"
              + " its Fmsy is a multiple of another fishing pattern. Leave them empty to take the"
              + " same, run MSY with these, or give fmsy-multiplier.");
    }
  }

  private void checkLevels() {
    if (levels.limit() < levels.ban()) {
      throw new InputException(
          "The limit (%s) is below the ban (%s). Both are SSBs, in the units of the catch: raise"
                  .formatted(Words.number(levels.limit()), Words.number(levels.ban()))
              + " limit or lower ban.");
    }
    if (levels.target() < levels.limit()) {
      run.warn(
          "The target (%s) is below the limit (%s). Check that both are SSBs in the same units."
              .formatted(Words.number(levels.target()), Words.number(levels.limit())));
    }
    if (levels.limit() > 0 && levels.limit() < 1 && levels.limit() < 1e-3 * levels.target()) {
      run.warn("The limit is close to 0. In a projection it is an SSB, not a share of MSY.");
    }
  }

  /** The reference points of each draw that has a target, by the draw's number. */
  private Map<Integer, Table> ofDraws(Levels stated) {
    Map<Integer, Table> byDraw = new LinkedHashMap<>();
    Table all = run.find("reference_point_draws").orElse(Table.of());
    Map<Integer, List<Row>> rows = new LinkedHashMap<>();
    all.rows()
        .forEach(
            row -> rows.computeIfAbsent(row.integer("draw"), any -> new ArrayList<>()).add(row));
    rows.forEach(
        (number, own) -> {
          if (own.get(0).has("multiplier") && !Double.isNaN(stated.fmsy())) {
            byDraw.put(number, all.select(own.stream().mapToInt(Row::index).toArray()));
          }
        });
    return byDraw;
  }

  private Start start(Draw draw, Recruitment recruitment, Optional<Table> own, Levels stated) {
    PerRecruit perRecruit = PerRecruit.of(draw.dynamics());
    Levels used =
        own.map(table -> Levels.of(table, perRecruit).alignedWith(stated))
            .orElseGet(() -> Levels.of(points, perRecruit));
    return new Start(
        perRecruit,
        recruitment.curve(draw),
        recruitment.outset(draw),
        used.overridden(run.settings()));
  }

  Calendar calendar() {
    return calendar;
  }

  /** Whether every run would be the same. */
  boolean isCertain() {
    return starts.size() == 1 && starts.get(0).curve().sd() == 0;
  }

  /** Refuses a scenario that cannot be run, and warns of a control rule that lacks a part. */
  void check(Scenario scenario) {
    Rule rule = scenario.rule();
    if (rule.needsFmsy() && Double.isNaN(levels.fmsy())) {
      String why =
          Labels.point(run, "target")
              .map(row -> "the target has none: " + row.text("note", "its multiplier is empty"))
              .orElse("the stock has no reference points");
      throw new InputException(
          "The rule %s needs Fmsy, but %s. Run MSY Reference Points first (with a proxy such as f40"
                  .formatted(rule.name(), why)
              + " if need be), give fmsy-multiplier, or use a constant F such as rule f40.");
    }
    if (rule.kind() == Rule.Kind.CONTROL && Double.isNaN(levels.limit() + levels.ban())) {
      run.warn(
          Double.isNaN(levels.limit())
              ? "There is no limit, so the control rule does not cut F as SSB falls. Give limit and"
                  + " ban as SSBs."
              : "There is no ban, so the control rule cuts F to 0 only at an SSB of 0. Give ban as"
                  + " an SSB.");
    }
    harvestRule(scenario, starts.get(0));
  }

  List<Outlook.Case> cases(Scenario scenario) {
    return Parallel.map(
        starts.size(),
        run.monitor().quiet(),
        "Draw",
        i -> {
          Start start = starts.get(i);
          Projection projection =
              new Projection(
                  start.perRecruit().dynamics(),
                  start.curve(),
                  start.outset(),
                  harvestRule(scenario, start),
                  calendar.period(scenario.trend()));
          Levels own = start.levels();
          return new Outlook.Case(projection, own.target(), own.limit(), own.ban());
        });
  }

  private static HarvestRule harvestRule(Scenario scenario, Start start) {
    Rule rule = scenario.rule();
    Levels own = start.levels();
    PerRecruit perRecruit = start.perRecruit();
    return switch (rule.kind()) {
      case CONTROL -> control(scenario.beta() * own.fmsy(), own);
      case FMSY -> new HarvestRule.ConstantF(own.fmsy());
      case NAMED_F -> constant(rule, NamedF.parse(rule.name()).orElseThrow().in(perRecruit));
      case F -> constant(rule, perRecruit.forF(rule.value()));
      case CATCH ->
          new HarvestRule.ConstantCatch(rule.value(), perRecruit.multiplierNear(HIGHEST_F));
    };
  }

  private static HarvestRule control(double multiplier, Levels own) {
    double ban = Double.isNaN(own.ban()) ? 0 : own.ban();
    double limit = Double.isNaN(own.limit()) ? ban : own.limit();
    return new HarvestRule.Control(multiplier, limit, Math.min(ban, limit));
  }

  private static HarvestRule constant(Rule rule, Multiplier multiplier) {
    if (!multiplier.exists()) {
      throw InputException.at(
          "Setting rule",
          "there is no " + rule.name() + ": " + multiplier.whyNone(),
          "Use another");
    }
    return new HarvestRule.ConstantF(multiplier.value());
  }

  /** The table {@code projection_levels}. */
  Table levelsTable() {
    double[] fmsy =
        starts.stream()
            .filter(start -> !Double.isNaN(start.levels().fmsy()))
            .mapToDouble(start -> start.perRecruit().at(start.levels().fmsy()).f())
            .toArray();
    return new TableBuilder()
        .row()
        .put("target", levels.target())
        .put("limit", levels.limit())
        .put("ban", levels.ban())
        .put("fmsy", Spread.of(fmsy, 0).median())
        .put("fmsy_multiplier", levels.fmsy())
        .build();
  }
}
