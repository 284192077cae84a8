package org.otolith.numerics.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.work.Monitor;

/** Nonlinear regressions from NIST's Statistical Reference Datasets, with certified solutions. */
class CertifiedProblemsTest {
  private record Regression(double[] x, double[] y, BiFunction<Var[], Double, Var> curve) {
    void solves(double[] start, double[] certified, double sumOfSquares) {
      List<Parameter> parameters =
          IntStream.range(0, start.length).mapToObj(i -> Parameter.of("b" + i, start[i])).toList();
      Model model =
          Model.of(
              parameters,
              trial ->
                  Vars.sum(
                      0,
                      x.length,
                      i -> curve.apply(trial.get(parameters), x[i]).minus(y[i]).square()));
      Fit fit = Optimizer.standard().minimize(model, Monitor.NONE);
      assertEquals(sumOfSquares, fit.objective(), 1e-9 * sumOfSquares);
      for (int i = 0; i < certified.length; i++) {
        assertEquals(certified[i], fit.point()[i], 1e-6 * certified[i]);
      }
      assertTrue(fit.converged());
    }
  }

  private static double[] of(double... values) {
    return values;
  }

  private static Var saturating(Var[] b, double x) {
    return b[0].times(b[1].times(-x).exp().complement());
  }

  @Test
  void misra1a() {
    Regression problem =
        new Regression(
            of(
                77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1,
                689.1, 760.0),
            of(
                10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.40,
                75.47, 81.78),
            CertifiedProblemsTest::saturating);
    for (double[] start : List.of(of(500, 1e-4), of(250, 5e-4))) {
      problem.solves(start, of(2.3894212918e2, 5.5015643181e-4), 1.2455138894e-1);
    }
  }

  @Test
  void boxBod() {
    Regression problem =
        new Regression(
            of(1, 2, 3, 5, 7, 10),
            of(109, 149, 149, 191, 213, 224),
            CertifiedProblemsTest::saturating);
    for (double[] start : List.of(of(100, 0.75), of(1, 1))) {
      problem.solves(start, of(2.1380940889e2, 5.4723748542e-1), 1.1680088766e3);
    }
  }

  @Test
  void rat42() {
    Regression problem =
        new Regression(
            of(9, 14, 21, 28, 42, 57, 63, 70, 79),
            of(8.93, 10.8, 18.59, 22.33, 39.35, 56.11, 61.73, 64.62, 67.08),
            (b, x) -> b[0].times(b[2].times(x).minus(b[1]).logistic()));
    for (double[] start : List.of(of(75, 2.5, 0.07), of(100, 1, 0.1))) {
      problem.solves(start, of(7.2462237576e1, 2.6180768402, 6.7359200066e-2), 8.0565229338);
    }
  }

  @Test
  void mgh09() {
    Regression problem =
        new Regression(
            of(4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625),
            of(
                0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235,
                0.0246),
            (b, x) -> b[0].times(b[1].plus(x).times(x)).div(b[2].plus(x).times(x).plus(b[3])));
    for (double[] start : List.of(of(0.25, 0.39, 0.415, 0.39), of(25, 39, 41.5, 39))) {
      problem.solves(
          start,
          of(1.9280693458e-1, 1.9128232873e-1, 1.2305650693e-1, 1.3606233068e-1),
          3.0750560385e-4);
    }
  }

  @Test
  void mgh10() {
    Regression problem =
        new Regression(
            IntStream.range(0, 16).mapToDouble(i -> 50 + 5 * i).toArray(),
            of(
                34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427,
                3820, 3307, 2872),
            (b, x) -> b[0].times(b[1].div(b[2].plus(x)).exp()));
    for (double[] start : List.of(of(0.02, 4000, 250), of(2, 400_000, 25_000))) {
      problem.solves(start, of(5.6096364710e-3, 6.1813463463e3, 3.4522363462e2), 8.7945855171e1);
    }
  }
}
