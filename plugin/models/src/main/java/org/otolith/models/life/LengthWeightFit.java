package org.otolith.models.life;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.otolith.numerics.fit.Estimate;

/** W = a·L^b by least squares on logarithms. The curve is the median weight, uncorrected. */
public final class LengthWeightFit {
  /** The names of the parameters. */
  public static final List<String> NAMES = List.of("lw_a", "lw_b");

  private LengthWeightFit() {}

  /**
   * Fits the parameters that are not given. The error of a is by the delta method.
   *
   * @param given at most one of the parameters, by name
   */
  public static CurveFit of(double[] length, double[] weight, Map<String, Double> given)
      throws NoCurveException {
    if (length.length < 3) {
      throw new NoCurveException("only " + length.length + " fish were weighed");
    }
    Double b = given.get("lw_b");
    if (b != null) {
      SummaryStatistics logA = new SummaryStatistics();
      for (int i = 0; i < length.length; i++) {
        logA.addValue(Math.log(weight[i]) - b * Math.log(length[i]));
      }
      double a = Math.exp(logA.getMean());
      double sd = logA.getStandardDeviation();
      return result(
          new Estimate(a, a * sd / Math.sqrt(length.length)),
          new Estimate(b, Double.NaN),
          length.length,
          sd);
    }
    Double a = given.get("lw_a");
    SimpleRegression line = new SimpleRegression(a == null);
    for (int i = 0; i < length.length; i++) {
      line.addData(Math.log(length[i]), Math.log(a == null ? weight[i] : weight[i] / a));
    }
    if (!(line.getSlope() > 0)) {
      throw new NoCurveException(
          "the weighed fish are all of one length, or no heavier when longer");
    }
    double found = Math.exp(line.getIntercept());
    return result(
        a == null
            ? new Estimate(found, found * line.getInterceptStdErr())
            : new Estimate(a, Double.NaN),
        new Estimate(line.getSlope(), line.getSlopeStdErr()),
        length.length,
        Math.sqrt(line.getMeanSquareError()));
  }

  private static CurveFit result(Estimate a, Estimate b, int fish, double sd) {
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    estimates.put("lw_a", a);
    estimates.put("lw_b", b);
    return new CurveFit(estimates, fish, sd);
  }
}
