package org.otolith.nodes.length;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.otolith.models.length.Assumptions;
import org.otolith.models.length.LengthFrequencies;
import org.otolith.models.length.LengthModel;
import org.otolith.models.length.Observations;
import org.otolith.models.length.Observations.Landing;
import org.otolith.models.length.Setup;
import org.otolith.models.length.Survey;
import org.otolith.models.length.Unknowns;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Tables;
import org.otolith.stock.check.Limits;
import org.otolith.stock.data.Index;
import org.otolith.stock.data.Span;

/** Turns a stock's tables and the node's settings into a model. */
final class LengthInputs {
  private static final double USUAL_INDEX_CV = 0.2;
  private static final double USUAL_RECRUITMENT_CV = 1;

  /** Past this, the recording of the model no longer fits in a modest heap. */
  private static final int MOST_CELLS = 1_000_000;

  private LengthInputs() {}

  static LengthModel model(Run run) {
    FisheryInputs fishery = new FisheryInputs(run);
    BiologyInputs biology = new BiologyInputs(run);
    Span years = fishery.years();
    Setup setup = biology.setup(LengthFrequencies.of(run.table("lengths")), years);
    Limits.check(
        "Length-Based Fit",
        "cells of years × ages × length classes",
        (long) years.size() * setup.structure().ages().size() * setup.structure().classes().count(),
        MOST_CELLS);
    LengthFrequencies lengths =
        LengthFrequencies.of(run.table("lengths"), setup.structure().classes());
    int firstSample = lengths.years().get(0);
    boolean equilibrium = startsInEquilibrium(run, setup, firstSample - years.first());
    List<Landing> landings = fishery.landings(lengths, equilibrium ? years.first() : firstSample);
    boolean effort = landings.get(0).effort().isPresent();
    Observations data =
        new Observations(
            landings, lengths, effort ? unusedIndices(run) : fittedIndices(run, setup, landings));
    Map<String, Double> fixed = fixed(run, data, years);
    // Sampled without a prior, a recruitment that the data hardly show has an endless tail.
    boolean published = effort && !equilibrium && run.get(LengthSettings.METHOD).equals("mode");
    boolean free = published || run.find(LengthSettings.RECRUITS).isPresent();
    Assumptions assumptions =
        new Assumptions(
            equilibrium,
            fixed,
            new Assumptions.MortalityPrior(
                run.get(LengthSettings.M).orElseGet(biology::mMode), run.get(LengthSettings.M_CV)),
            run.find(LengthSettings.RECRUITMENT_CV)
                .orElse(free ? Optional.empty() : Optional.of(USUAL_RECRUITMENT_CV)),
            run.find(LengthSettings.CATCH_CV).map(OptionalDouble::isEmpty).orElse(false),
            weights(run.settings()));
    LengthModel model = new LengthModel(setup, data, assumptions);
    Limits.check("Length-Based Fit", "parameters", model.parameters().size(), Limits.PARAMETERS);
    for (String name : List.of("q", Unknowns.INITIAL_F)) {
      if (fixed.containsKey(name) && !model.unknowns().names().contains(name)) {
        run.warn(
            "Setting "
                + name.replace('_', '-')
                + " has no effect with these choices of fishing and initial.");
      }
    }
    return model;
  }

  static Assumptions.Weights weights(Settings settings) {
    return new Assumptions.Weights(
        settings.find(LengthSettings.LENGTH_WEIGHT).orElse(1.0),
        settings.get(LengthSettings.CATCH_WEIGHT),
        settings.get(LengthSettings.INDEX_WEIGHT),
        settings.get(LengthSettings.MIN_SHARE));
  }

  private static boolean startsInEquilibrium(Run run, Setup setup, int yearsBeforeLengths) {
    int needed = setup.structure().ages().size() - 2;
    String initial = run.get(LengthSettings.INITIAL);
    if (initial.equals("cohorts") && yearsBeforeLengths < needed) {
      run.warn(
          "The sea starts empty, and there are only "
              + yearsBeforeLengths
              + " years before the first length sample to fill it, where "
              + needed
              + " are needed. The first samples have old fish that the model lacks, which distorts"
              + " growth and recruitment. Set initial to equilibrium.");
    }
    return initial.equals("auto") ? yearsBeforeLengths < needed : initial.equals("equilibrium");
  }

  private static List<Survey> unusedIndices(Run run) {
    int used = CatchRates.comeFromIndex(run, run.settings()) ? 1 : 0;
    if (run.find("indices").map(Index::all).orElse(List.of()).size() > used) {
      run.warn(
          "F follows effort, so indices are not fitted. Set fishing to catch to fit them instead.");
    }
    return List.of();
  }

  private static List<Survey> fittedIndices(Run run, Setup setup, List<Landing> landings) {
    List<Survey> all = surveys(run, run.settings(), setup);
    Span years = setup.years();
    List<Survey> fitted =
        all.stream()
            .filter(s -> years.contains(s.year()) && !landings.get(years.index(s.year())).burnIn())
            .toList();
    if (fitted.size() < all.size()) {
      run.warn(
          (all.size() - fitted.size())
              + " index values are not fitted: they lie outside the years of the catch, or in those"
              + " that only build up cohorts.");
    }
    if (fitted.isEmpty()) {
      run.warn(
          "There is neither effort nor an index, so the trend and size of the stock rest on the"
              + " lengths and on M alone. Add a CPUE or a survey if there is one.");
    }
    return fitted;
  }

  /** Every index observation of the stock. */
  static List<Survey> surveys(Tables tables, Settings settings, Setup setup) {
    Span all = setup.structure().ages();
    List<Survey> surveys = new ArrayList<>();
    for (Index index : tables.find("indices").map(Index::all).orElse(List.of())) {
      Index.Unit unit = index.unit();
      Optional<Span> ages = Optional.of(index.ages(all)).filter(span -> !span.equals(all));
      for (Row row : index.observations()) {
        check(row, unit, setup);
        double cv = settings.find(LengthSettings.INDEX_CV).orElse(row.number("cv", USUAL_INDEX_CV));
        if (cv <= 0) {
          throw row.error("cv", "a CV must be above 0", "Correct it, or set index-cv");
        }
        surveys.add(
            new Survey(
                row, unit, ages, settings.find(LengthSettings.INDEX_L50), Assumptions.logSd(cv)));
      }
    }
    return surveys;
  }

  private static void check(Row row, Index.Unit unit, Setup setup) {
    Index.logValue(row);
    if (unit == Index.Unit.SSB && setup.spawning().isEmpty()) {
      throw row.error(
          "unit", "an index of SSB needs maturity at length", "Set maturity-b0 and maturity-b1");
    }
    double month = row.number("month", -1);
    double end = row.number("month_end", month);
    if (month != -1 && !(month >= 1 && end >= month && end <= 13)) {
      throw row.error(
          "month",
          "the months do not run forwards within one year",
          "Use 1 for January, or leave it empty for the mean over the year");
    }
  }

  private static Map<String, Double> fixed(Run run, Observations data, Span years) {
    Map<String, Double> fixed = new HashMap<>();
    for (Setting<OptionalDouble> setting :
        List.of(
            LengthSettings.K,
            LengthSettings.GROWTH_SD,
            LengthSettings.L50,
            LengthSettings.SLOPE,
            LengthSettings.M,
            LengthSettings.Q,
            LengthSettings.INITIAL_F)) {
      run.get(setting).ifPresent(value -> fixed.put(setting.name().replace('-', '_'), value));
    }
    run.get(LengthSettings.INDEX_Q)
        .ifPresent(q -> data.surveys().forEach(survey -> fixed.put(survey.catchability(), q)));
    List<Double> recruits = run.find(LengthSettings.RECRUITS).orElse(List.of());
    if (recruits.size() > 1 && recruits.size() != years.size()) {
      throw new InputException(
          "Setting recruits has "
              + recruits.size()
              + " numbers, but the catches cover "
              + years.size()
              + " years. Give one for each year, or one for all.");
    }
    if (!recruits.isEmpty()) {
      fixed.put(Unknowns.INITIAL_RECRUITS, recruits.get(0));
      for (int y = 0; y < years.size(); y++) {
        fixed.put(Unknowns.recruits(years.at(y)), recruits.get(recruits.size() > 1 ? y : 0));
      }
    }
    return Map.copyOf(fixed);
  }
}
