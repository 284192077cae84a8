package org.otolith.numerics.ad;

import org.apache.commons.math3.special.Gamma;

/**
 * The kinds of node. A node has arguments a₀, a₁, …, a coefficient cᵢ for each, an offset k and a
 * constant p. The functions of one argument are applied to u = c₀·a₀ + k.
 */
enum Op {
  INPUT,
  /** k + c₀·a₀ + c₁·a₁. */
  ADD,
  /** k + Σ cᵢ·aᵢ; with no arguments, a constant. */
  SUM,
  /** a₀·a₁. */
  MULTIPLY,
  /** c₀·a₀·a₁ + c₂·a₂·a₃ + …. */
  DOT,
  /** a₁ if a₀ is above zero, else a₂. */
  SELECT,
  /** The largest argument. */
  MAX,
  /** Plain Java code, number p of the graph's, whose derivatives count as zero. */
  OPAQUE,
  /** A transition matrix over grid p of the graph's. It has no value of its own. */
  MATRIX,
  /** A matrix times a vector. It has no value of its own. */
  MOVE,
  /** Element p of a move. */
  ELEMENT,
  AFFINE,
  ABS,
  /** max(u, p). */
  AT_LEAST,
  EXP,
  LOG,
  SQUARE,
  RECIPROCAL,
  SQRT,
  /** u to the power p. */
  POWER,
  LOG1P,
  LOGISTIC,
  SOFTPLUS,
  MEAN_SURVIVAL,
  LOG_GAMMA;

  /** Below this, (1 − exp(−z))/z and its derivatives lose digits, and the series takes over. */
  private static final double SERIES_LIMIT = 0.05;

  private static final int SERIES_TERMS = 9;

  /** Whether it is a function of one argument that has a second derivative. */
  boolean isCurved() {
    return compareTo(EXP) >= 0;
  }

  boolean isLinear() {
    return this == ADD || this == SUM || this == AFFINE;
  }

  double value(double u, double p) {
    return switch (this) {
      case AFFINE -> u;
      case EXP -> Math.exp(u);
      case LOG -> Math.log(u);
      case SQUARE -> u * u;
      case RECIPROCAL -> 1 / u;
      case SQRT -> Math.sqrt(u);
      case POWER -> Math.pow(u, p);
      case LOG1P -> log1p(u);
      case LOGISTIC -> logistic(u);
      case SOFTPLUS -> Math.max(u, 0) + log1p(Math.exp(-Math.abs(u)));
      case MEAN_SURVIVAL -> isSmall(u) ? survivalSeries(u, 0) : (1 - Math.exp(-u)) / u;
      case LOG_GAMMA -> Gamma.logGamma(u);
      case ABS -> Math.abs(u);
      case AT_LEAST -> Math.max(u, p);
      default -> throw notUnary();
    };
  }

  /** The first derivative at u, where the value is y. */
  double slope(double u, double y, double p) {
    return switch (this) {
      case AFFINE -> 1;
      case EXP -> y;
      case LOG -> 1 / u;
      case SQUARE -> 2 * u;
      case RECIPROCAL -> -y * y;
      case SQRT -> 0.5 / y;
      case POWER -> u == 0 ? p * Math.pow(u, p - 1) : p * y / u;
      case LOG1P -> 1 / (1 + u);
      case LOGISTIC -> y * (y < 0.999 ? 1 - y : logistic(-u));
      case SOFTPLUS -> logistic(u);
      case MEAN_SURVIVAL -> isSmall(u) ? survivalSeries(u, 1) : (1 - y - u * y) / u;
      case LOG_GAMMA -> u > 0 ? Gamma.digamma(u) : Double.NaN;
      case ABS -> Math.signum(u);
      case AT_LEAST -> u > p ? 1 : 0;
      default -> throw notUnary();
    };
  }

  /** The second derivative at u, where the value is y. */
  double curvature(double u, double y, double p) {
    return switch (this) {
      case EXP -> y;
      case LOG -> -1 / (u * u);
      case SQUARE -> 2;
      case RECIPROCAL -> 2 * y * y * y;
      case SQRT -> -0.25 / (y * u);
      case POWER -> p * (p - 1) * Math.pow(u, p - 2);
      case LOG1P -> -1 / ((1 + u) * (1 + u));
      case LOGISTIC -> slope(u, y, p) * (1 - 2 * y);
      case SOFTPLUS -> logistic(u) * logistic(-u);
      case MEAN_SURVIVAL ->
          isSmall(u) ? survivalSeries(u, 2) : (u * y - 1 - 2 * slope(u, y, p)) / u;
      case LOG_GAMMA -> u > 0 ? Gamma.trigamma(u) : Double.NaN;
      default -> throw notUnary();
    };
  }

  /** Math.log1p is a slow native call on Java 17. The second term makes up for rounding 1 + u. */
  private static double log1p(double u) {
    double sum = 1 + u;
    return sum > 0 && Double.isFinite(sum) ? Math.log(sum) + (u - (sum - 1)) / sum : Math.log(sum);
  }

  private static double logistic(double u) {
    return 1 / (1 + Math.exp(-u));
  }

  private static boolean isSmall(double z) {
    return Math.abs(z) < SERIES_LIMIT;
  }

  /** The given derivative of ∫₀¹ exp(−z·t) dt, expanded in z. */
  private static double survivalSeries(double z, int derivative) {
    double total = 0;
    double term = derivative == 1 ? -1 : 1;
    for (int j = 0; j < SERIES_TERMS; j++) {
      total += term / (j + derivative + 1);
      term *= -z / (j + 1);
    }
    return total;
  }

  private IllegalStateException notUnary() {
    return new IllegalStateException(this + " is not a function of one argument");
  }
}
