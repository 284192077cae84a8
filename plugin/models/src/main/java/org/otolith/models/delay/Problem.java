package org.otolith.models.delay;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Everything that a fit takes as given.
 *
 * @param priors one for each number that holds for all years, under its name in {@link Names}
 * @param leastF the bounds on the F of one step
 * @param uniformQ whether q, rather than log q, has a uniform prior
 */
public record Problem(
    LifeCycle life,
    Curve curve,
    Landings landings,
    List<Survey> surveys,
    List<Prior> priors,
    double leastF,
    double mostF,
    boolean uniformQ) {
  public Problem {
    surveys = List.copyOf(surveys);
    priors = List.copyOf(priors);
  }

  public Names names() {
    return new Names(landings.years(), life.steps());
  }

  /** The prior of one of the numbers that hold for all years. */
  public Prior prior(String name) {
    return priors.stream().filter(prior -> prior.name().equals(name)).findFirst().orElseThrow();
  }

  /** The same problem, with searches starting from a stock this many times as large. */
  public Problem startingLarger(double factor) {
    List<Prior> moved =
        priors.stream()
            .map(
                each ->
                    each.name().equals(Names.SSB0)
                        ? Prior.uniform(
                            each.name(), each.lower(), each.upper(), factor * each.usual())
                        : each)
            .toList();
    return new Problem(life, curve, landings, surveys, moved, leastF, mostF, uniformQ);
  }

  public int years() {
    return landings.years().size();
  }

  /** The years whose recruits are parameters. */
  public int[] freeYears() {
    return IntStream.range(Trajectory.firstFreeYear(life), years()).toArray();
  }

  /**
   * The steps whose season term is a parameter: the first eleven, and all that have a catch row.
   */
  public int[] freeSeasons() {
    return IntStream.range(0, landings.size()).filter(this::hasFreeSeason).toArray();
  }

  boolean hasFreeSeason(int t) {
    return life.isMonthly() && (t < life.steps() - 1 || !landings.isSplit(t));
  }

  /** The blocks of all indices, in order. */
  public List<Survey.Block> blocks() {
    return surveys.stream().flatMap(survey -> survey.blocks().stream()).toList();
  }
}
