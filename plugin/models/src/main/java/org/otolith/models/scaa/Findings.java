package org.otolith.models.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.otolith.models.scaa.Fitter.Optimum;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Diagnosis;
import org.otolith.numerics.fit.Estimate;
import org.otolith.stock.check.Words;

/** What the user should be told about the data and the fit, in plain words. */
public final class Findings {
  private static final int MOST_LISTED = 8;

  /** If F never reaches this, the catch leaves no mark on the stock and cannot size it. */
  private static final double NO_FISHING = 1e-4;

  private final Scaa model;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> bounds = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  /** Looks over a model and its optimum. */
  public Findings(Scaa model, Optimum optimum) {
    this.model = model;
    model.fleets.forEach(this::checkFleet);
    model.surveys.forEach(this::checkSurvey);
    checkData();
    for (Diagnosis diagnosis : optimum.fit().diagnoses()) {
      (diagnosis.kind() == Diagnosis.Kind.ON_BOUND ? bounds : failures).add(diagnosis.message());
    }
    if (Double.isFinite(optimum.fit().objective())) {
      checkFit(optimum);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The parameters on a bound, which matter to standard errors but not to a sampler. */
  public List<String> bounds() {
    return List.copyOf(bounds);
  }

  /** Why the fit must not be used; empty if it converged. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  private void checkFleet(Fleet fleet) {
    String zeros = years(y -> fleet.open[y] && fleet.landings[y].total() == 0);
    if (model.setup.asap3 && !zeros.isEmpty()) {
      warnings.add(
          "Fleet "
              + fleet.name
              + " has a catch of 0 in "
              + zeros
              + ". As in ASAP3 it is fitted as 0.00001, which can drive F deviations onto their"
              + " bounds. Give a small catch instead, or remove those rows to make F exactly 0.");
    }
    String absent = years(y -> fleet.landings[y] == null);
    if (!absent.isEmpty()) {
      warnings.add(
          "Fleet " + fleet.name + " has no row in catch for " + absent + ", so its F is 0 then.");
    }
    warnOfGaps(
        "fleet " + fleet.name,
        years(
            y ->
                fleet.open[y]
                    && (fleet.landings[y].ages().isIncomplete()
                        || fleet.discards[y].ages().isIncomplete())));
  }

  private void checkSurvey(Survey survey) {
    survey.observations.stream()
        .filter(at -> at.month() < 1)
        .findFirst()
        .ifPresent(
            at ->
                warnings.add(
                    "Index "
                        + survey.name
                        + " has month "
                        + Words.number(at.month())
                        + ", but month 1 is 1 January. As in ASAP3, it sees more fish than there"
                        + " are. Use 1 for the start of the year, or 1 with month_end 12 for the"
                        + " mean over the year."));
    String partial =
        years(
            y ->
                survey.observations.stream()
                    .anyMatch(at -> at.y() == y && !at.lacking().isEmpty()));
    if (!partial.isEmpty()) {
      warnings.add(
          "Index "
              + survey.name
              + " lacks some ages in "
              + partial
              + ", so those years were fitted on the other ages alone. Write 0 where the survey"
              + " looked for an age and found none.");
    }
    warnOfGaps(
        "index " + survey.name,
        years(
            y ->
                survey.observations.stream()
                    .anyMatch(at -> at.y() == y && at.ages().isIncomplete())));
  }

  private void warnOfGaps(String source, String years) {
    if (!years.isEmpty()) {
      warnings.add(
          "The ages of "
              + source
              + " in "
              + years
              + " were not fitted, because some of their cells are empty. Write 0 where no fish of"
              + " an age were found.");
    }
  }

  private void checkData() {
    if (model.surveys.isEmpty()) {
      warnings.add(
          "There is no index of abundance, so the last years rest on the catches alone and on the"
              + " assumption that F changes slowly. Add a survey or a CPUE before giving advice.");
    }
    boolean spawnAtBirth =
        model.ages.first() == 0 && model.fecundity(model.years.size() - 1, 0) > 0;
    if (spawnAtBirth) {
      warnings.add(
          "Fish of age 0 are mature. They count in SSB, but not as parents of their own year"
              + " class.");
    }
  }

  private void checkFit(Optimum optimum) {
    Population stock = model.at(optimum.fit().values());
    if (optimum.r0Unbounded()) {
      warnings.add(
          "R0 runs away: at steepness "
              + Words.number(stock.curve.steepness().value(), 3)
              + " the objective keeps falling as R0 grows, so R0, SSB0 and MSY have no finite"
              + " estimate. SSB, recruits and F are still well defined. Try a higher steepness or"
              + " another M, or give SR_scaler a prior in controls.");
    }
    if (!optimum.held().isEmpty()) {
      warnings.add(
          "The data do not determine "
              + list(optimum.held())
              + ": the Hessian is not positive definite there, though the last year's SSB and F do"
              + " not depend on them. They were held where the search ended. Fix them in controls,"
              + " or give them a prior.");
    }
    List<String> unseen =
        optimum.held().stream()
            .filter(name -> name.startsWith("N1_dev"))
            .filter(name -> optimum.fit().parameter(name).value() >= Fitter.NO_FISH)
            .toList();
    if (!unseen.isEmpty()) {
      warnings.add(
          "The SSB and biomass of the first years rest on "
              + list(unseen)
              + ", which the data do not determine, and their standard errors leave that out. Check"
              + " that the ages of a fleet or an index reach those fish, or give N1_dev a weight in"
              + " controls.");
    }
    if (optimum.fit().flatParameters().stream().anyMatch(name -> name.startsWith("rec_dev"))
        && Lognormal.weight(model.setup.controls.get("rec_dev")) == 0) {
      warnings.add(
          "The recruitment deviations have a weight of 0, so nothing ties the recruits to the"
              + " stock-recruit curve. Set recruitment-weight to 1, or steepness to 1.");
    }
    double[] peakF =
        Arrays.stream(stock.fishing.total).mapToDouble(f -> Vars.max(f).value()).toArray();
    if (Arrays.stream(peakF).allMatch(f -> f < NO_FISHING)) {
      failures.add(
          "The fit did not converge: R0 and the whole stock run away to a size at which F is almost"
              + " 0, because the data show no effect of the catch. Try a lower M or another"
              + " selectivity, or give a catchability or SR_scaler a prior in controls.");
    }
    double cap = model.setup.controls.get("F_cap").value();
    String capped = years(y -> model.fleets.stream().anyMatch(f -> peak(stock, f, y) > cap));
    if (!capped.isEmpty()) {
      warnings.add(
          "F is held back by its cap of "
              + Words.number(cap)
              + " in "
              + capped
              + ". Check the catches and indices of those years, or raise F_cap in controls.");
    }
    List<Estimate> ssb = optimum.fit().estimates("ssb");
    Estimate last = ssb.get(ssb.size() - 1);
    if (last.se() > last.value()) {
      warnings.add(
          "The last year's SSB is poorly determined: its standard error is larger than itself."
              + " Add an index, or fix M or the selectivity.");
    }
  }

  private static double peak(Population stock, Fleet fleet, int y) {
    return Vars.max(stock.fishing.selectivity(fleet, y))
        .times(stock.fishing.effort[fleet.number - 1][y])
        .value();
  }

  private String years(IntPredicate test) {
    return list(
        IntStream.range(0, model.years.size())
            .filter(test)
            .mapToObj(y -> Integer.toString(model.years.at(y)))
            .toList());
  }

  private static String list(List<String> items) {
    return items.size() <= MOST_LISTED
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_LISTED - 1))
            + " and "
            + (items.size() - MOST_LISTED + 1)
            + " more";
  }
}
