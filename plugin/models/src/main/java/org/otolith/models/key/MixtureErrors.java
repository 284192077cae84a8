package org.otolith.models.key;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The delta-method errors of an inverse key's age shares. At the estimate each age present has Σ
 * w(l)·P(l | a)/m(l) = 1, where w is the measured share of class l and m the mixture. Both w and P
 * come from multinomial samples, and move the estimate through that equation.
 */
final class MixtureErrors {
  /** An age with a smaller share is taken to be absent. */
  private static final double PRESENT = 1e-6;

  private final LengthAtAge lengthAtAge;
  private final double[] shares;
  private final double fish;
  private final int[] ages;
  private final int[] classes;
  private final double[] w;

  MixtureErrors(LengthAtAge lengthAtAge, double[] shares, double[] measured) {
    this.lengthAtAge = lengthAtAge;
    this.shares = shares;
    this.fish = Arrays.stream(measured).sum();
    this.ages = IntStream.range(0, shares.length).filter(a -> shares[a] > PRESENT).toArray();
    this.classes = IntStream.range(0, measured.length).filter(l -> measured[l] > 0).toArray();
    this.w = Arrays.stream(measured).map(count -> count / fish).toArray();
  }

  /** By reported age; NaN for an absent age, and for all if the ages cannot be told apart. */
  double[] variances(int reported) {
    RealMatrix information = MatrixUtils.createRealMatrix(ages.length, ages.length);
    for (int l : classes) {
      RealVector r = ratios(l);
      information = information.add(r.outerProduct(r).scalarMultiply(w[l]));
    }
    DecompositionSolver solver = new LUDecomposition(information, 1e-13).getSolver();
    double[] variances = new double[reported];
    for (int group = 0; group < reported; group++) {
      int chosen = group;
      double[] members =
          Arrays.stream(ages)
              .mapToDouble(a -> Math.min(a, reported - 1) == chosen ? 1 : 0)
              .toArray();
      boolean known = solver.isNonSingular() && Arrays.stream(members).sum() > 0;
      variances[group] =
          known ? variance(solver.solve(MatrixUtils.createRealVector(members))) : Double.NaN;
    }
    return variances;
  }

  /** P(l | a)/m(l) for the ages present. */
  private RealVector ratios(int l) {
    double mixture = lengthAtAge.mixture(shares, l);
    return MatrixUtils.createRealVector(
        Arrays.stream(ages).mapToDouble(a -> lengthAtAge.shares[l][a] / mixture).toArray());
  }

  /** The variance of a sum of shares, given how it responds to each age's equation. */
  private double variance(RealVector response) {
    double[] byMeasured = new double[w.length];
    Arrays.stream(classes).forEach(l -> byMeasured[l] = response.dotProduct(ratios(l)));
    double variance = multinomialVariance(byMeasured, l -> w[l]) / fish;
    for (int i = 0; i < ages.length; i++) {
      int a = ages[i];
      double[] byKey = new double[w.length];
      for (int l : classes) {
        byKey[l] =
            w[l]
                / lengthAtAge.mixture(shares, l)
                * (response.getEntry(i) - shares[a] * byMeasured[l]);
      }
      variance +=
          multinomialVariance(byKey, l -> lengthAtAge.shares[l][a]) / lengthAtAge.sampleSizes[a];
    }
    return variance;
  }

  /** The variance of the derivative of the class into which one fish falls. */
  private double multinomialVariance(double[] derivative, IntToDoubleFunction probability) {
    double mean = 0;
    double square = 0;
    for (int l : classes) {
      mean += probability.applyAsDouble(l) * derivative[l];
      square += probability.applyAsDouble(l) * derivative[l] * derivative[l];
    }
    return Math.max(0, square - mean * mean);
  }
}
