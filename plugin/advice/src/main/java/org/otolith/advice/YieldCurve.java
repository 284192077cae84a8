package org.otolith.advice;

/** Where a stock settles at each constant multiple of a fishing pattern. */
public interface YieldCurve {
  /**
   * The stock in the long run.
   *
   * @param catchCv the catch's standard deviation over its mean; NaN where nothing is random
   */
  record Point(double multiplier, Totals totals, double recruits, double catchCv) {
    /** A point that does not exist. */
    public static final Point NONE = new Point(Double.NaN, Totals.UNKNOWN, Double.NaN, Double.NaN);

    public boolean exists() {
      return !Double.isNaN(multiplier);
    }
  }

  Dynamics dynamics();

  StockRecruit curve();

  /** Whether the stock can replace itself when fished at this multiplier. */
  default boolean sustains(double multiplier) {
    return curve().equilibriumRecruits(dynamics().at(multiplier).perRecruit().ssb()) > 0;
  }

  /** The same calculation with another biology and fishing pattern. */
  YieldCurve under(Dynamics other);

  Point at(double multiplier);

  /** The stock with no fishing of any kind. */
  Point unfished();

  /** The point at a multiplier where the curve falls through this yield. */
  default Point falling(double multiplier, double yield) {
    return at(multiplier);
  }

  /** The relative precision to which it is worth finding a multiplier. */
  double tolerance();
}
