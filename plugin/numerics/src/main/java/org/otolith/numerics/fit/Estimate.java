package org.otolith.numerics.fit;

/**
 * A value and its standard error, which is NaN where the fit's Hessian is not positive definite.
 */
public record Estimate(double value, double se) {
  /** The 97.5% point of the standard normal distribution. */
  private static final double Z = 1.959963984540054;

  /** The lower end of the symmetric 95% interval. */
  public double lower() {
    return value - Z * se;
  }

  /** The upper end of the symmetric 95% interval. */
  public double upper() {
    return value + Z * se;
  }

  /** The lower end of the 95% interval that is symmetric in the logarithm of a positive value. */
  public double lognormalLower() {
    return se == 0 ? value : value * Math.exp(-Z * se / value);
  }

  /** The upper end of the 95% interval that is symmetric in the logarithm of a positive value. */
  public double lognormalUpper() {
    return se == 0 ? value : value * Math.exp(Z * se / value);
  }
}
