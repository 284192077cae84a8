package org.otolith.nodes.advice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.otolith.advice.AgeStructured;
import org.otolith.advice.Assessment;
import org.otolith.advice.Conditions;
import org.otolith.advice.Dynamics;
import org.otolith.advice.History;
import org.otolith.nodes.Catalogue;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;
import org.otolith.stock.InputException;
import org.otolith.stock.Step;
import org.otolith.stock.data.Span;

/** The fit that a Stock holds, whatever its model, under the current conditions of the settings. */
final class Fitted {
  /** The fit at its optimum, or at the posterior draw of this number, counted from 1. */
  record Draw(int number, Assessment assessment, Dynamics dynamics) {}

  private final List<Assessment> assessments;
  private final Optional<String> catchEquation;
  private final Conditions conditions;
  private final Draw first;

  /** Finds the fit. The current conditions come from these settings, and its cautions go out. */
  Fitted(Run run, Settings settings) {
    assessments = assessments(run);
    catchEquation = settings.find(Current.CATCH_EQUATION);
    Assessment one = assessments.get(0);
    conditions =
        new Conditions(
            years(one, settings, Current.YEARS, one.usualYears()),
            years(one, settings, Current.SELECTIVITY_YEARS, 0));
    first = drawOf(1, one);
    one.cautions().forEach(run::warn);
  }

  /** What a node says before it runs, if the Stock has no fit. */
  static String need(String node) {
    return node + " needs a fitted stock: connect a fit node, or add an at_age table.";
  }

  private static List<Assessment> assessments(Run run) {
    Optional<Step> fit = run.stepOf("series").filter(step -> step.role() == Step.Role.FIT);
    List<Step> steps = run.inputs().stocks().get(0).steps();
    int atAge = run.stepOf("at_age").map(steps::indexOf).orElse(-1);
    // An at_age table that was put in after the fit is meant to be used in its place.
    if (fit.isPresent()
        && atAge <= steps.indexOf(fit.get())
        && Catalogue.node(fit.get().node()) instanceof AdviceSource source) {
      return source.assessments(run, Catalogue.settingsOf(fit.get()));
    }
    return List.of(AgeStructured.of(run));
  }

  private static int years(Assessment one, Settings settings, Setting<Integer> setting, int usual) {
    Optional<Span> known = one.describedYears();
    int years = settings.find(setting).orElse(Math.min(usual, known.map(Span::size).orElse(usual)));
    if (known.isPresent() && years > known.get().size()) {
      throw InputException.at(
          "Setting " + setting.name(),
          years + " is more years than the fit has (" + known.get() + ")",
          "Give a number of last years, up to " + known.get().size());
    }
    return years;
  }

  Conditions conditions() {
    return conditions;
  }

  boolean isSampled() {
    return assessments.size() > 1;
  }

  int size() {
    return assessments.size();
  }

  /** The optimum, or one draw, for whatever all the draws have in common. */
  Draw first() {
    return first;
  }

  Optional<History> history() {
    return first.assessment().history();
  }

  /** The numbers of at most this many draws, evenly spaced. */
  List<Integer> thinned(int most) {
    int count = Math.min(most, size());
    return IntStream.range(0, count).mapToObj(i -> (int) (1 + (long) i * size() / count)).toList();
  }

  /** Works on each of these draws, on every core. */
  <T> List<T> map(List<Integer> numbers, Monitor monitor, Function<Draw, T> work) {
    if (!isSampled()) {
      return List.of(work.apply(first));
    }
    if (numbers.stream().anyMatch(number -> number < 1 || number > size())) {
      throw new InputException(
          "The reference points name a draw that the fit lacks. Run MSY Reference Points again.");
    }
    return Parallel.map(
        numbers.size(),
        monitor,
        "Draw",
        i -> work.apply(drawOf(numbers.get(i), assessments.get(numbers.get(i) - 1))));
  }

  private Draw drawOf(int number, Assessment fitted) {
    Assessment assessment = catchEquation.map(name -> withEquation(fitted, name)).orElse(fitted);
    return new Draw(number, assessment, assessment.current(conditions));
  }

  private static Assessment withEquation(Assessment fitted, String name) {
    Optional<Assessment> changed = fitted.withPope(name.equals("pope"));
    if (changed.isEmpty() && name.equals("pope")) {
      throw InputException.at(
          "Setting catch-equation", "this model has only Baranov's equation", "Leave it empty");
    }
    return changed.orElse(fitted);
  }
}
