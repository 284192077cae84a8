package org.otolith.models.delay;

import java.util.stream.IntStream;
import org.otolith.numerics.ad.Var;

/**
 * The equilibrium at each prior's usual value. Coordinates are measured from it, so a search that
 * starts at zero is the same in any units.
 *
 * @param meanCatch the geometric mean of the yearly catches above zero
 */
record UsualStock(double ssb, double recruits, Population population, double meanCatch) {
  static UsualStock of(Problem problem) {
    Productivity usual =
        new Productivity(
            problem.life(), problem.curve(), name -> Var.of(problem.prior(name).usual()));
    Var recruits = usual.meanRecruits(usual.startingSsb());
    Var survival = usual.m().plus(usual.startingF()).negate().exp();
    double logCatch =
        IntStream.range(0, problem.years())
            .mapToDouble(problem.landings()::total)
            .filter(total -> total > 0)
            .map(Math::log)
            .average()
            .orElseThrow();
    return new UsualStock(
        usual.startingSsb().value(),
        recruits.value(),
        Population.equilibrium(problem.life(), recruits, survival),
        Math.exp(logCatch));
  }

  /** The mean catch as a share of the biomass. */
  double harvestRate() {
    return meanCatch / population.biomass().value();
  }
}
