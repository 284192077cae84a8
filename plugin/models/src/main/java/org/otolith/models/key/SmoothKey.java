package org.otolith.models.key;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Estimate;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.Model;
import org.otolith.numerics.fit.Optimizer;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.InputException;

/**
 * Multinomial logistic regression of age on length: P(a | x) ∝ exp(α(a) + β(a)·x). An age that was
 * never seen has no share.
 */
final class SmoothKey {
  /** So faint a ridge only keeps the estimates finite where ages do not overlap in length. */
  private static final double RIDGE_SD = 300;

  private final AgedFish aged;
  private final double[] x;
  private final int[] seen;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Fit fit;

  SmoothKey(AgedFish aged, Monitor monitor) {
    this.aged = aged;
    this.x = standardLengths(aged);
    // The commonest age comes first, and is the baseline.
    this.seen =
        IntStream.range(0, aged.ages().size())
            .filter(a -> aged.ofAge(a) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -aged.ofAge(a)))
            .mapToInt(a -> a)
            .toArray();
    for (int i = 0; i < seen.length; i++) {
      for (String name : List.of("intercept_", "slope_")) {
        parameters.add(Parameter.of(name + seen[i], 0).withScale(5).inPhase(i == 0 ? 0 : 1));
      }
    }
    this.fit =
        Optimizer.standard().minimize(Model.of(parameters, this::objective), monitor.quiet());
    if (!fit.stationary()) {
      throw new InputException(
          "The smooth key did not converge on these aged fish. Pool the oldest ages with plus-age,"
              + " or widen the classes with bin-width.");
    }
  }

  private static double[] standardLengths(AgedFish aged) {
    int classes = aged.classes().count();
    double total = aged.total();
    double mean = IntStream.range(0, classes).mapToDouble(l -> l * aged.inClass(l)).sum() / total;
    double squares =
        IntStream.range(0, classes)
            .mapToDouble(l -> (l - mean) * (l - mean) * aged.inClass(l))
            .sum();
    double sd = Math.max(1, Math.sqrt(squares / total));
    return IntStream.range(0, classes).mapToDouble(l -> (l - mean) / sd).toArray();
  }

  private Var objective(Trial trial) {
    Var[] coefficients = trial.get(parameters);
    List<Var> terms = new ArrayList<>();
    for (int l = 0; l < x.length; l++) {
      if (aged.inClass(l) > 0) {
        Var[] shares = shares(coefficients, l);
        for (int i = 0; i < seen.length; i++) {
          double count = aged.count(l, seen[i]);
          terms.add(count == 0 ? Var.ZERO : shares[i].log().times(-count));
        }
      }
    }
    Arrays.stream(coefficients).forEach(c -> terms.add(c.div(RIDGE_SD).square().div(2)));
    return Vars.sum(terms);
  }

  private Var[] shares(Var[] coefficients, int l) {
    return Vars.softmax(
        Vars.vector(
            seen.length, i -> coefficients[2 * i].plus(coefficients[2 * i + 1].times(x[l]))));
  }

  /** P(age | class), by class and age. */
  double[][] shares() {
    Var[] coefficients = fit.constants().get(parameters);
    double[][] key = new double[x.length][aged.ages().size()];
    for (int l = 0; l < x.length; l++) {
      Var[] shares = shares(coefficients, l);
      for (int i = 0; i < seen.length; i++) {
        key[l][seen[i]] = shares[i].value();
      }
    }
    return key;
  }

  /** The delta-method variance, for each age, of Σ weight(class)·P(age | class). */
  double[] variance(double[] weight) {
    double[] variance = new double[aged.ages().size()];
    List<Estimate> sums = fit.estimates(trial -> weightedShares(trial.get(parameters), weight));
    for (int i = 0; i < seen.length; i++) {
      variance[seen[i]] = sums.get(i).se() * sums.get(i).se();
    }
    return variance;
  }

  private Var[] weightedShares(Var[] coefficients, double[] weight) {
    Var[] sums = Var.of(new double[seen.length]);
    for (int l = 0; l < x.length; l++) {
      if (weight[l] > 0) {
        sums = Vars.plus(sums, Vars.times(shares(coefficients, l), Var.of(weight[l])));
      }
    }
    return sums;
  }
}
