package org.otolith.nodes.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.otolith.advice.Outlook;
import org.otolith.nodes.Catalogue;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Peel;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.numerics.work.Monitor;
import org.otolith.plots.Figure;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.check.Limits;

/** The Harvest Control Rule Projection node. */
public final class ProjectNode implements Node {
  private static final int MOST_SCENARIO_YEARS = 50_000;

  static final Setting<List<Rule>> RULE =
      Setting.custom("rule", "Rules", Rule.FORM, Rule::parseList)
          .orElse("hcr")
          .group("Scenarios")
          .help(
              "hcr is the harvest control rule. A constant F has a name (fmsy, fcurrent, f0.1,"
                  + " fmax, or f40 for a percentage of SPR) or a value (0.3). A constant catch is"
                  + " catch=20000.");

  static final Setting<List<Double>> BETA =
      Setting.numbers("beta", "β", 0, 10)
          .orElse("0.8")
          .group("Scenarios")
          .help("The control rule fishes at β × Fmsy above the limit. Each β is a scenario.");

  static final Setting<List<Double>> TREND =
      Setting.numbers("recruitment-trend", "Recruitment trends", 0, 100)
          .orElse("1")
          .group("Scenarios")
          .help(
              "The level, relative to the stock-recruit curve, that recruitment reaches in equal"
                  + " steps by the last year. Each is paired with every rule.");

  static final Setting<Integer> FIRST_YEAR =
      year("first-year", "First year", "Needed only where the stock's tables have no years.");

  static final Setting<Integer> FIRST_MANAGED_YEAR =
      year(
          "first-managed-year",
          "First managed year",
          "Earlier years are fished at current F. Empty: the first projected year.");

  static final Setting<Integer> LAST_YEAR =
      year("last-year", "Last year", "Empty: ten years after the first managed year.");

  static final Setting<Double> TARGET = level("target", "Target SSB");
  static final Setting<Double> LIMIT = level("limit", "Limit SSB");
  static final Setting<Double> BAN = level("ban", "Ban SSB");

  static final Setting<Double> FMSY_MULTIPLIER =
      MsyNode.FMSY_MULTIPLIER.help("Replaces the target's multiplier in reference_points.");

  static final Setting<Double> INTERVAL =
      Setting.number("interval", "Interval", 0.01, 0.999)
          .orElse("0.8")
          .group("Simulation")
          .help("The share of the runs that lies between the lower and upper columns.");

  private static final Declaration DECLARATION =
      Declaration.of("project", "Harvest Control Rule Projection", Step.Role.ADVICE)
          .summary("Projects the stock and its catch under control rules, constant F or catch.")
          .help(
              """
              Steps the stock forward many times with random recruitment. The control rule fishes \
              at β × Fmsy while SSB is above the limit, and cuts F in a straight line to 0 at the \
              ban. Every scenario meets the same random numbers, so that they differ by their \
              rules alone.

              After a sampled fit the runs take the posterior draws in turn, each with its own \
              reference points. After any other fit they all start from its estimates.
              """)
          .needs(Fitted.need("The projection"), "at_age", "parameters")
          .adds("projection", "Means, quantiles and probabilities, by scenario and year.")
          .adds("projection_runs", "The first five runs of each scenario.")
          .adds("projection_levels", "The target, limit, ban and Fmsy that were used.")
          .settings(RULE, BETA, TREND, FIRST_YEAR, FIRST_MANAGED_YEAR, LAST_YEAR)
          .settings(Current.YEARS, Current.SELECTIVITY_YEARS, Current.CATCH_EQUATION)
          .settings(Current.START_SSB, TARGET, LIMIT, BAN, FMSY_MULTIPLIER)
          .settings(Current.RUNS, INTERVAL, Declaration.SEED)
          .build();

  private static Setting<Integer> year(String name, String label, String help) {
    return Setting.integer(name, label, -9999, 9999).group("Years").help(help);
  }

  private static Setting<Double> level(String name, String label) {
    return Setting.number(name, label, 0, Double.POSITIVE_INFINITY)
        .unit("catch units")
        .group("Agreed values")
        .help("Replaces the " + name + " in reference_points, as when an agency rounds it.");
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    Optional<Settings> msy =
        run.stepOf("reference_points")
            .filter(step -> step.node().equals("msy"))
            .map(Catalogue::settingsOf);
    Future future = new Future(run, msy);
    List<Scenario> scenarios = Scenario.all(run.get(RULE), run.get(BETA), run.get(TREND));
    Limits.check(
        "Settings rule, beta, recruitment-trend and last-year",
        "projected years over all scenarios",
        (long) scenarios.size() * future.calendar().years().size(),
        MOST_SCENARIO_YEARS);
    // A scenario that cannot be run is refused before any time goes into the others.
    scenarios.forEach(future::check);
    ProjectionTables tables = new ProjectionTables(future.calendar(), run.get(INTERVAL));
    List<String> unmet = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      Scenario scenario = scenarios.get(i);
      Monitor part =
          run.monitor().part((double) i / scenarios.size(), (i + 1.0) / scenarios.size());
      List<Outlook.Case> cases = future.cases(scenario);
      int runs = future.isCertain() ? 1 : run.get(Current.RUNS);
      Outlook outlook = new Outlook(cases, runs, run.get(Declaration.SEED), part);
      tables.add(scenario, outlook, part);
      tables.addRuns(scenario, cases, runs, run.get(Declaration.SEED));
      if (outlook.everHappens(Outlook.Event.SHORTFALL)) {
        unmet.add(scenario.name());
      }
    }
    if (!unmet.isEmpty()) {
      run.warn(
          "In some runs of "
              + String.join(", ", unmet)
              + " the stock is too small to give the whole catch, even at an F of about "
              + Future.HIGHEST_F
              + ". The column p_shortfall says how often. Try a lower catch.");
    }
    run.put("projection", tables.projection());
    run.put("projection_runs", tables.runs());
    run.put("projection_levels", future.levelsTable());
  }

  @Override
  public Settings peelSettings(Settings settings, Peel peel) {
    Settings moved = settings;
    for (Setting<Integer> setting : List.of(FIRST_YEAR, FIRST_MANAGED_YEAR, LAST_YEAR)) {
      Optional<Integer> year = settings.find(setting);
      if (year.isPresent()) {
        moved = moved.with(setting.name(), Integer.toString(year.get() - peel.years()));
      }
    }
    return moved;
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    return ProjectionPlots.of(stock, settings.get(INTERVAL));
  }
}
