package org.otolith.models.delay;

import java.util.Map;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.fit.Trial;

/**
 * SSB0, the curve's shape and θ, from what the data see: the recruits R* at a typical SSB S*, how
 * far S* lies below the curve's bend β, and the starting SSB. In SSB0 and the shape themselves, a
 * well-known R* is a thin ridge with a corner in it.
 */
final class CurveCoordinates {
  private static final double MARGIN = 0.15;

  /** The hockey stick's corner is sharper than Beverton-Holt's bend by about this factor. */
  private static final double SHARPNESS = 3;

  private static final double HIGHEST_STEEPNESS = 1 - 1e-12;

  private final Problem problem;
  private final UsualStock usual;
  private final Trial trial;
  private final Jacobian jacobian;

  CurveCoordinates(Problem problem, UsualStock usual, Trial trial, Jacobian jacobian) {
    this.problem = problem;
    this.usual = usual;
    this.trial = trial;
    this.jacobian = jacobian;
  }

  /** Whether the parameter is one of the three. */
  static boolean makes(Problem problem, Prior prior) {
    String name = prior.name();
    return name.equals(Names.SSB0)
        || name.equals(Names.THETA)
        || name.equals(problem.curve().shapeName());
  }

  /** The three by name. */
  Map<String, Var> values(Var m, Var typicalSsb) {
    Prior shapePrior = problem.prior(problem.curve().shapeName());
    Prior ssb0Prior = problem.prior(Names.SSB0);
    Var logSsb0 = trial.get(Names.SSB0).plus(Math.log(ssb0Prior.usual()));
    Var shape = Var.of(shapePrior.usual());
    if (!shapePrior.isFixed()) {
      // R* is measured as the SSB that it would make if unfished.
      Var unfished = Population.equilibrium(problem.life(), Var.ONE, m.negate().exp()).ssb();
      Var logLevel = trial.get(Names.SSB0).plus(unfished.times(usual.recruits()).log());
      Var logSurplus = logLevel.minus(typicalSsb.log());
      Var logBend = trial.get(shapePrior.name()).minus(1);
      if (problem.curve() == Curve.BH) {
        Var logCompensation = compensation(logSurplus.plus(logBend.negate().softplus()));
        shape = steepness(logCompensation, shapePrior);
        logSsb0 = logLevel.plus(logBend.softplus()).minus(logCompensation.negate().softplus());
      } else {
        Var sharp = logBend.times(SHARPNESS);
        shape =
            within(logSurplus.plus(sharp.negate().softplus().div(SHARPNESS)).negate(), shapePrior);
        logSsb0 = logLevel.plus(sharp.softplus().div(SHARPNESS));
      }
    }
    Var ssb0 = within(logSsb0, ssb0Prior);
    Prior thetaPrior = problem.prior(Names.THETA);
    Var theta =
        thetaPrior.isFixed()
            ? Var.of(thetaPrior.usual())
            : within(
                trial.get(Names.THETA).plus(Math.log(usual.ssb())).minus(ssb0.log()), thetaPrior);
    return Map.of(Names.SSB0, ssb0, Names.THETA, theta, shapePrior.name(), shape);
  }

  /** log(K − 1) for the compensation ratio K = 4h/(1 − h), from a log K that may be negative. */
  private Var compensation(Var asked) {
    Var logRatio = asked.div(MARGIN).softplus().times(MARGIN);
    Var logShare = logRatio.times(logRatio.meanSurvival()).log();
    jacobian.add(asked.minus(logRatio).div(MARGIN).minus(logShare));
    return logRatio.plus(logShare);
  }

  private Var steepness(Var logCompensation, Prior prior) {
    Prior whole = Prior.uniform(prior.name(), 0.2, 1, prior.usual());
    Var logit =
        jacobian.bounded(
            logCompensation.minus(Math.log(5)),
            whole.coordinate(prior.lower()),
            whole.coordinate(Math.min(prior.upper(), HIGHEST_STEEPNESS)),
            MARGIN);
    jacobian.add(whole.logSlope(logit));
    return whole.at(logit);
  }

  private Var within(Var log, Prior prior) {
    return jacobian.exp(
        jacobian.bounded(log, Math.log(prior.lower()), Math.log(prior.upper()), MARGIN));
  }
}
