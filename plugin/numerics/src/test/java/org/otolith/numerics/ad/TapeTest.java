package org.otolith.numerics.ad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;

class TapeTest {
  @Test
  void everyFunctionHasItsValueAndDerivatives() {
    unary(Var::exp, Math::exp);
    unary(Var::log, Math::log);
    unary(Var::log1p, Math::log1p);
    unary(Var::sqrt, Math::sqrt);
    unary(Var::square, u -> u * u);
    unary(Var::reciprocal, u -> 1 / u);
    unary(Var::complement, u -> 1 - u);
    unary(v -> v.pow(-2.5), u -> Math.pow(u, -2.5));
    unary(v -> v.pow(v), u -> Math.pow(u, u));
    unary(Var::logistic, u -> Math.exp(u) / (1 + Math.exp(u)));
    unary(Var::softplus, u -> Math.log(1 + Math.exp(u)));
    unary(Var::meanSurvival, u -> -Math.expm1(-u) / u);
    unary(v -> v.plus(1).logGamma().minus(v.logGamma()), Math::log);
    unary(v -> v.minus(1).abs(), u -> Math.abs(u - 1));
    unary(v -> v.max(1), u -> Math.max(u, 1));
    unary(v -> v.min(1), u -> Math.min(u, 1));
    unary(v -> v.min(v.square()), u -> Math.min(u, u * u));
  }

  private static void unary(UnaryOperator<Var> function, DoubleUnaryOperator expected) {
    for (double u : new double[] {0.04, 0.3, 2.5, 9}) {
      double value = expected.applyAsDouble(u);
      assertEquals(value, function.apply(Var.of(u)).value(), 1e-13 * Math.abs(value));
      Differences.check(x -> function.apply(x[0].times(x[1]).times(0.5).plus(u - 0.03)), 0.2, 0.3);
    }
  }

  @Test
  void log1pKeepsItsDigitsAtEverySize() {
    for (double u = 1e-30; u < 1e30; u *= 1.7) {
      assertEquals(Math.log1p(u), Var.of(u).log1p().value(), 2 * Math.ulp(Math.log1p(u)));
      assertEquals(Math.log1p(-u), Var.of(-u).log1p().value(), u < 1 ? 4e-15 * u : 0);
    }
    assertEquals(Double.NEGATIVE_INFINITY, Var.of(-1).log1p().value());
    assertEquals(Double.POSITIVE_INFINITY, Var.of(Double.POSITIVE_INFINITY).log1p().value());
  }

  @Test
  void meanSurvivalIsSmoothThroughZero() {
    Workspace workspace = Tape.record(1, (x, out) -> x[0].meanSurvival()).workspace();
    double[] gradient = new double[1];
    assertEquals(1, workspace.gradient(new double[] {0}, gradient));
    assertEquals(-0.5, gradient[0]);
    assertEquals(1.0 / 3, workspace.hessian(new double[] {0})[0][0], 1e-15);
    assertEquals(
        workspace.hessian(new double[] {Math.nextDown(0.05)})[0][0],
        workspace.hessian(new double[] {0.05})[0][0],
        1e-11);
  }

  @Test
  void logisticHasFiniteDerivativesFarOut() {
    Differences.check(x -> x[0].div(x[1]).logistic(), -3, 1e-3);
    Differences.check(x -> x[0].div(x[1]).logistic(), 3, 1e-3);
  }

  @Test
  void rosenbrockHasItsKnownHessian() {
    Workspace workspace =
        Tape.record(
                2,
                (x, out) ->
                    x[1].minus(x[0].square()).square().times(100).plus(x[0].complement().square()))
            .workspace();
    double[][] hessian = workspace.hessian(new double[] {-1.2, 1});
    assertArrayEquals(new double[] {1330, 480}, hessian[0], 1e-10);
    assertArrayEquals(new double[] {480, 200}, hessian[1], 1e-10);
  }

  @Test
  void theBranchIsChosenAtReplayAndTheOtherDoesNoHarm() {
    for (double test : new double[] {-2, 2}) {
      Differences.check(
          x -> Vars.ifPositive(x[0], x[0].sqrt().times(x[1]), x[0].negate().log().div(x[1])).exp(),
          test,
          0.7);
    }
  }

  @Test
  void notANumberIsNeverSwallowed() {
    double[] negative = {-1, 1};
    List<Tape.Body> bodies =
        List.of(
            (x, out) -> x[0].log().max(0),
            (x, out) -> Vars.max(x[1], x[0].log(), x[1].exp()),
            (x, out) -> Vars.ifPositive(x[0].log(), x[1], Var.ONE));
    for (Tape.Body body : bodies) {
      assertEquals(Double.NaN, Tape.record(2, body).workspace().value(negative));
    }
  }

  @Test
  void constantsFoldRepeatsAreSharedAndOutputsCostNothing() {
    Tape tape =
        Tape.record(
            2,
            (x, out) -> {
              out.report("both", x[0].log(), Var.of(4).sqrt(), x[0].times(x[1]));
              return x[0].exp().plus(x[0].exp()).plus(x[1].log().times(0)).div(2);
            });
    assertEquals(1, tape.operations());
    double[] x = {1, 5};
    assertArrayEquals(new double[] {0, 2, 5}, tape.workspace().output("both", x));
    assertArrayEquals(
        new double[][] {{1, 0}, {0, 0}, {5, 1}}, tape.workspace().jacobian("both", x));
  }

  @Test
  void outputsFollowThePoint() {
    Workspace workspace =
        Tape.record(
                1,
                (x, out) -> {
                  out.report("powers", x[0].square(), x[0].pow(3));
                  out.report("inverse", x[0].reciprocal());
                  return Var.ZERO;
                })
            .workspace();
    double[] x = {2};
    assertArrayEquals(new double[][] {{4}, {12}}, workspace.jacobian("powers", x));
    x[0] = 4;
    assertArrayEquals(new double[] {0.25}, workspace.output("inverse", x));
    assertArrayEquals(new double[][] {{8}, {48}}, workspace.jacobian("powers", x));
  }

  @Test
  void aFunctionMayBeConstantOrAnInput() {
    Differences.check(x -> Var.of(3), 1, 2);
    Differences.check(x -> x[1], 1, 2);
    Differences.check(x -> Var.of(3));
  }

  @Test
  void aVeryLongChainOfAdditionsBecomesOneSum() {
    int terms = 50_000;
    Tape tape =
        Tape.record(
            1,
            (x, out) -> {
              Var total = Var.ZERO;
              for (int i = 0; i < terms; i++) {
                total = total.plus(x[0].minus(i).square());
              }
              return total;
            });
    assertEquals(terms + 1, tape.operations());
    assertEquals(2.0 * terms, tape.workspace().hessian(new double[] {3})[0][0]);
  }

  @Test
  void misuseIsRefused() {
    List<Var> leaked = new ArrayList<>();
    Tape tape =
        Tape.record(
            1,
            (x, out) -> {
              leaked.add(x[0]);
              assertThrows(IllegalStateException.class, x[0]::value);
              out.report("a", x[0]);
              assertThrows(IllegalArgumentException.class, () -> out.report("a", x[0]));
              return x[0];
            });
    Var stale = leaked.get(0);
    assertThrows(IllegalStateException.class, stale::exp);
    assertThrows(IllegalArgumentException.class, () -> Tape.record(1, (x, o) -> x[0].plus(stale)));
    assertThrows(IllegalArgumentException.class, () -> Tape.record(1, (x, o) -> stale));
    assertThrows(IllegalArgumentException.class, () -> tape.workspace().value(new double[2]));
    assertThrows(IllegalArgumentException.class, () -> tape.workspace().output("b", new double[1]));
  }

  @Test
  void threadsShareATapeAndGetTheSameBits() {
    Tape tape = Tape.record(5, (x, out) -> randomExpression(x, 7, 300));
    double[] x = {0.1, 0.2, 0.3, 0.4, 0.5};
    double[][] alone = tape.workspace().hessian(x);
    for (double[][] other : Parallel.map(16, Monitor.NONE, "", i -> tape.workspace().hessian(x))) {
      assertArrayEquals(alone, other);
    }
  }

  @Property(seed = "1", tries = 150)
  void randomExpressionsAgreeWithDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(1 + random.nextInt(8), -1, 1).toArray();
    Differences.check(inputs -> randomExpression(inputs, seed, 40), x);
  }

  @Test
  void manyInputsAgreeWithDifferences() {
    double[] x = new Random(1).doubles(300, -1, 1).toArray();
    Differences.check(inputs -> randomExpression(inputs, 2, 3000), x);
  }

  /** Σ exp of a random walk, large enough that its rows are swept in several windows. */
  @Test
  void aHessianTooLargeForOneSweepHasItsClosedForm() {
    int n = 2300;
    double[] x = new Random(1).doubles(n, -0.01, 0.01).toArray();
    Tape tape =
        Tape.record(
            n,
            (steps, out) -> {
              Var[] walk = steps.clone();
              Arrays.setAll(walk, i -> i == 0 ? steps[0] : walk[i - 1].plus(steps[i]));
              return Vars.sum(0, n, i -> walk[i].exp());
            });
    double[] later = x.clone();
    Arrays.setAll(later, i -> i == 0 ? x[0] : later[i - 1] + x[i]);
    for (int i = n - 1; i >= 0; i--) {
      later[i] = Math.exp(later[i]) + (i == n - 1 ? 0 : later[i + 1]);
    }
    Workspace workspace = tape.workspace();
    workspace.hessian(new double[n]);
    double[][] hessian = workspace.hessian(x);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        assertEquals(later[Math.max(i, j)], hessian[i][j], 1e-9);
      }
    }
  }

  /** Smooth operations on earlier results, kept from growing so that differences stay accurate. */
  private static Var randomExpression(Var[] inputs, long seed, int operations) {
    Random random = new Random(seed);
    List<Var> pool = new ArrayList<>(Arrays.asList(inputs));
    pool.add(Var.of(0.7));
    for (int i = 0; i < operations; i++) {
      Var[] v = Vars.vector(4, k -> pool.get(random.nextInt(pool.size())));
      double c = random.nextDouble() - 0.5;
      pool.add(
          switch (random.nextInt(10)) {
            case 0 -> v[0].plus(v[1].times(c)).times(0.7);
            case 1 -> v[0].minus(c).times(v[1]).div(2);
            case 2 -> v[0].div(v[1].square().plus(1));
            case 3 -> v[0].times(c).exp().minus(1);
            case 4 -> v[0].square().plus(1).log();
            case 5 -> Vars.mean(v).plus(c);
            case 6 -> Vars.dot(v, new Var[] {v[1], v[1], Var.of(c), v[0].plus(c)}).logistic();
            case 7 -> Vars.softmax(v)[1];
            case 8 -> v[0].times(v[1]).times(c);
            default -> v[0].meanSurvival().times(c);
          });
    }
    return Vars.sum(0, pool.size(), i -> random.nextInt(3) == 0 ? pool.get(i) : Var.ZERO);
  }
}
