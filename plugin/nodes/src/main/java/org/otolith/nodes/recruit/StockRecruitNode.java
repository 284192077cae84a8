package org.otolith.nodes.recruit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.otolith.advice.StockRecruit;
import org.otolith.models.recruit.Candidate;
import org.otolith.models.recruit.CurveFit;
import org.otolith.models.recruit.CurveSearch;
import org.otolith.models.recruit.Pairs;
import org.otolith.models.recruit.Ranking;
import org.otolith.models.recruit.Resampling;
import org.otolith.models.recruit.ResidualChecks;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.nodes.replay.Trimmable;
import org.otolith.numerics.work.Parallel;
import org.otolith.plots.Figure;
import org.otolith.stock.Step;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.check.Limits;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/** The Stock-Recruit Selection node. */
public final class StockRecruitNode implements Node, Trimmable {
  private static final Pattern SELECTION =
      Pattern.compile("aicc|(hs|bh|ri)(-l[12](-(none|outer|joint))?)?");

  /** Above this difference in AICc, the data clearly prefer another candidate. */
  private static final double CLEARLY_WORSE = 10;

  private static final Setting<List<String>> MODELS =
      Setting.choices("models", "Curves", "hs", "bh", "ri")
          .orElse("hs,bh,ri")
          .group("Candidates")
          .help("hs is the hockey stick, bh Beverton-Holt and ri Ricker.");
  private static final Setting<List<String>> METHODS =
      Setting.choices("methods", "Methods", "l2", "l1")
          .orElse("l2,l1")
          .group("Candidates")
          .help(
              "l2 is least squares of the log residuals; l1 is least absolute values, which gives"
                  + " outlying years less weight.");
  private static final Setting<List<String>> AUTOCORRELATION =
      Setting.choices("autocorrelation", "Autocorrelation", "none", "outer", "joint")
          .orElse("none")
          .group("Candidates")
          .help(
              "outer estimates it from the residuals of a curve fitted without it; joint estimates"
                  + " it with the curve.");
  private static final Setting<String> L1_SD =
      Setting.choice("l1-sd", "Standard deviation under l1", "rms", "laplace")
          .orElse("rms")
          .group("Candidates")
          .help(
              "rms is the root mean square residual, as Japan's assessments have used since 2020;"
                  + " laplace is √2 times the mean absolute residual, as in their FY2018 reports."
                  + " With autocorrelation it is always rms.");
  private static final Setting<String> SELECT =
      Setting.custom(
              "select",
              "Selected curve",
              "aicc, or a candidate such as hs, hs-l2 or ri-l1-outer",
              StockRecruitNode::selection)
          .orElse("aicc")
          .group("Candidates")
          .help(
              "aicc takes the candidate with the lowest AICc. A name overrules the ranking; a part"
                  + " of one, such as hs, takes the best that matches.");
  private static final Setting<Span> YEARS =
      Setting.span("years", "Years")
          .group("Data")
          .help("The years of the recruits to fit. If empty, all of them.");
  private static final Setting<Integer> RECRUIT_AGE =
      Setting.integer("recruit-age", "Age of the recruits", 0, Limits.AGES)
          .unit("years")
          .group("Data")
          .help(
              "Recruits are paired with the SSB of this many years before. If empty, the fit says"
                  + " so; a stock_recruit table is taken to be paired already.");
  private static final Setting<Boolean> DIAGNOSTICS =
      Setting.flag("diagnostics", "Examine the selected curve")
          .orElse("true")
          .group("Diagnostics")
          .help(
              "Adds the residual tests, the jackknife, the likelihood surface and the bootstrap.");
  private static final Setting<Integer> BOOTSTRAP =
      Setting.integer("bootstrap", "Bootstrap runs", 0, Limits.RUNS)
          .orElse("500")
          .group("Diagnostics")
          .shownWhen(DIAGNOSTICS, "true")
          .help("How many times the curve is refitted to resampled residuals. 0 leaves it out.");
  private static final Setting<Integer> SEED =
      Declaration.SEED.group("Diagnostics").shownWhen(DIAGNOSTICS, "true");

  private static final Declaration DECLARATION =
      Declaration.of("stock-recruit", "Stock-Recruit Selection", Step.Role.ADVICE)
          .summary("Fits stock-recruit curves, ranks them by AICc and selects one for the advice.")
          .help(
              """
              Fits the hockey stick, Beverton-Holt and Ricker curves to the logarithm of recruits, \
              each at its global optimum. The data are the stock_recruit table if there is one, \
              and otherwise the SSB and recruits of the fit. The selected curve becomes the \
              recruitment table, which MSY and the projection use.

              AICc alone should not decide. Japan's assessments often take the hockey stick even \
              where it ranks last, because it does not promise high recruitment from an SSB lower \
              than any yet seen.
              """)
          .needs(
              "Stock-Recruit Selection needs SSB and recruits: connect a fit node, or add a"
                  + " stock_recruit table.",
              "stock_recruit",
              "series")
          .adds("candidates", "Every fitted curve, from the lowest AICc up")
          .adds("recruitment", "The selected curve, and the residual of the last year")
          .adds("recruitment_residuals", "The data and the selected curve's log residuals, by year")
          .adds("recruitment_tests", "The Shapiro-Wilk and Kolmogorov-Smirnov tests of normality")
          .adds("recruitment_acf", "The residuals' autocorrelation by lag, with its 95% band")
          .adds("recruitment_jackknife", "The curve without each year in turn")
          .adds("recruitment_surface", "The log-likelihood over a and b")
          .adds("recruitment_bootstrap", "a, b, sd and rho of each bootstrap run")
          .copies("recruitment_residuals", "stock_recruit", "series")
          .settings(MODELS, METHODS, AUTOCORRELATION, L1_SD, SELECT, YEARS, RECRUIT_AGE)
          .settings(DIAGNOSTICS, BOOTSTRAP, SEED)
          .build();

  private static String selection(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    if (!SELECTION.matcher(name).matches()) {
      throw new IllegalArgumentException();
    }
    return name;
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    boolean paired = run.has("stock_recruit");
    Table data = run.table(paired ? "stock_recruit" : "series");
    int lag = run.find(RECRUIT_AGE).orElseGet(() -> paired ? 0 : recruitAge(run));
    Pairs pairs = Pairs.of(data, lag, run.find(YEARS).orElse(Span.years(data)));
    boolean laplace = run.get(L1_SD).equals("laplace");
    List<Candidate> candidates = candidates(run);
    Ranking ranking =
        new Ranking(
            Parallel.map(
                candidates.size(),
                run.monitor().part(0, 0.1),
                "Curve",
                i -> {
                  CurveFit fit = CurveSearch.fit(pairs, candidates.get(i));
                  return laplace ? fit.withLaplaceSd() : fit;
                }));
    String wanted = run.get(SELECT);
    CurveFit selected = wanted.equals("aicc") ? ranking.fits().get(0) : ranking.named(wanted);
    warnOfChoice(run, ranking, selected);

    double last = Pairs.lastResidual(data, lag, selected.curve());
    ResidualChecks checks = new ResidualChecks(pairs, selected.curve());
    checks.warnings().forEach(run::warn);
    run.put("candidates", ranking.table(selected));
    run.put("recruitment", selected.curve().table().with("last_residual", row -> last));
    run.put("recruitment_residuals", checks.residuals());
    if (run.get(DIAGNOSTICS) && checks.hasScatter()) {
      Resampling resampling = new Resampling(pairs, selected, laplace);
      run.put("recruitment_tests", checks.tests());
      run.put("recruitment_acf", checks.autocorrelation());
      run.put("recruitment_jackknife", resampling.jackknife(run.monitor().part(0.1, 0.2)));
      run.put("recruitment_surface", resampling.surface(run.monitor()));
      if (run.get(BOOTSTRAP) > 0) {
        run.put(
            "recruitment_bootstrap",
            resampling.bootstrap(run.get(BOOTSTRAP), run.get(SEED), run.monitor().part(0.2, 1)));
      }
    }
  }

  private static int recruitAge(Run run) {
    return run.find("summary")
        .flatMap(summary -> summary.find("name", "recruit_age"))
        .map(row -> row.integer("value"))
        .or(() -> run.find("at_age").map(table -> Span.ages(table).first()))
        .orElseGet(
            () -> {
              run.warn(
                  "Nothing says how old the recruits are, so each year's recruits were paired with"
                      + " the same year's SSB. Set recruit-age to confirm or change that.");
              return 0;
            });
  }

  private static List<Candidate> candidates(Run run) {
    List<Candidate> candidates = new ArrayList<>();
    for (String ar : run.get(AUTOCORRELATION)) {
      for (String method : run.get(METHODS)) {
        for (String model : run.get(MODELS)) {
          candidates.add(
              new Candidate(
                  StockRecruit.Model.valueOf(model.toUpperCase(Locale.ROOT)),
                  Candidate.Method.valueOf(method.toUpperCase(Locale.ROOT)),
                  Candidate.Autocorrelation.valueOf(ar.toUpperCase(Locale.ROOT))));
        }
      }
    }
    return candidates;
  }

  private static void warnOfChoice(Run run, Ranking ranking, CurveFit selected) {
    Candidate candidate = selected.candidate();
    if (!selected.note().isEmpty()) {
      run.warn(
          "The data do not fix the shape of the selected curve, "
              + candidate.name()
              + ": "
              + selected.note()
              + ". Reference points depend on that shape, so compare them with another curve's.");
    }
    if (ranking.delta(selected) > CLEARLY_WORSE) {
      run.warn(
          "The selected curve, "
              + candidate.name()
              + ", fits much worse than "
              + ranking.fits().get(0).candidate().name()
              + ": its AICc is higher by "
              + Words.number(ranking.delta(selected), 3)
              + ". Compare the advice under both.");
    }
    if (candidate.method() == Candidate.Method.L1
        && candidate.ar() == Candidate.Autocorrelation.JOINT) {
      run.warn(
          "Least absolute values with joint autocorrelation give unstable estimates. Prefer"
              + " autocorrelation outer.");
    }
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    return RecruitFigures.of(stock, settings.get(L1_SD));
  }

  @Override
  public Settings trimmed(Settings settings) {
    return settings.with(DIAGNOSTICS.name(), "false");
  }
}
