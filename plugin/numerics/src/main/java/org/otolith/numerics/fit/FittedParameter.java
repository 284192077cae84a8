package org.otolith.numerics.fit;

/**
 * A parameter after the fit.
 *
 * @param se NaN if it is fixed or on a bound, or if the Hessian is not positive definite
 * @param gradient the objective's derivative by it; zero if it is fixed
 */
public record FittedParameter(Parameter parameter, double value, double se, double gradient) {
  public String name() {
    return parameter.name();
  }

  /** Whether it was estimated and ended on one of its bounds. */
  public boolean atBound() {
    return parameter.isEstimated() && (value <= parameter.lower() || value >= parameter.upper());
  }

  public Estimate estimate() {
    return new Estimate(value, se);
  }
}
