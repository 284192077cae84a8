package org.otolith.numerics.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.otolith.numerics.sample.Hamiltonian.State;
import org.otolith.numerics.work.Seeds;

/** The sampler's parts, apart from any model. */
class PartsTest {
  private static final Runnable GO_ON = () -> {};
  private static final Potential SPRING =
      (x, gradient) -> {
        gradient[0] = x[0];
        return x[0] * x[0] / 2;
      };

  private static Symmetric randomMatrix(int size, UniformRandomProvider random) {
    return Symmetric.crossProduct(
        IntStream.range(0, 3 * size + 5)
            .mapToObj(k -> Normals.vector(size, random))
            .toArray(double[][]::new),
        GO_ON);
  }

  private static RealMatrix full(Symmetric matrix, int size) {
    RealMatrix full = MatrixUtils.createRealMatrix(size, size);
    for (int cell = 0; cell < size * size; cell++) {
      full.setEntry(cell / size, cell % size, matrix.get(cell / size, cell % size));
    }
    return full;
  }

  @Property(seed = "1", tries = 30)
  void theDenseMetricIsTheInverseOfItsPrecision(@ForAll @IntRange(min = 1, max = 23) int size) {
    UniformRandomProvider random = Seeds.generator(1, size);
    Symmetric precision = randomMatrix(size, random);
    Metric metric = new DenseMetric(precision, GO_ON);
    double[] x = Normals.vector(size, random);
    assertArrayEquals(x, metric.velocity(metric.whiten(full(precision, size).operate(x))), 1e-4);
  }

  @Property(seed = "1", tries = 20)
  void theGeometricMeanSolvesItsEquation(@ForAll @IntRange(min = 1, max = 12) int size) {
    UniformRandomProvider random = Seeds.generator(2, size);
    Symmetric a = randomMatrix(size, random);
    Symmetric b = randomMatrix(size, random);
    RealMatrix mean = full(a.geometricMeanWithInverse(b, GO_ON), size);
    RealMatrix error = mean.multiply(full(b, size)).multiply(mean).subtract(full(a, size));
    assertTrue(error.getNorm() < 0.01 * full(a, size).getNorm());
  }

  @Test
  void aFewDrawsGiveTheScaleOfANormalExactly() {
    List<Point> points =
        List.of(new Point(SPRING, new double[] {5}), new Point(SPRING, new double[] {9}));
    Metric adapted = new DiagonalMetric(new double[] {1.5}).adapted(points, GO_ON);
    assertEquals(1, adapted.velocity(new double[] {1})[0], 1e-4);
  }

  @Test
  void leapfrogFollowsASpringAndIsReversible() {
    Hamiltonian spring =
        new Hamiltonian(SPRING, new DenseMetric(new Symmetric(new double[][] {{1}}), GO_ON));
    State state = spring.at(new Point(SPRING, new double[] {1}), new double[] {0});
    for (int i = 0; i < 100; i++) {
      state = spring.leapfrog(state, 0.01);
    }
    assertEquals(Math.cos(1), state.point.position[0], 1e-5);
    for (int i = 0; i < 100; i++) {
      state = spring.leapfrog(state, -0.01);
    }
    assertEquals(1, state.point.position[0], 1e-13);
  }

  @Test
  void aTrajectoryEndsAtItsTurnOrItsDepthOrADivergence() {
    // From the bottom of the spring, the particle turns after a quarter period: 157 steps of 0.01.
    Iteration turning = run(0.01, 12);
    assertTrue(turning.steps() > 157 && turning.steps() < 512, turning.toString());
    assertEquals(1, turning.acceptance(), 1e-4);
    assertEquals(15, run(0.01, 4).steps());
    assertEquals(0, turning.divergences());
    assertEquals(1, run(50, 4).divergences());
  }

  private static Iteration run(double stepSize, int maxDepth) {
    Hamiltonian spring = new Hamiltonian(SPRING, new DiagonalMetric(new double[] {1}));
    State start = spring.at(new Point(SPRING, new double[] {0}), new double[] {1});
    return new Trajectory(spring, start, stepSize, 0, Seeds.generator(1, 1), GO_ON).run(maxDepth);
  }

  @Test
  void dualAveragingFindsTheStepOfTheTargetAcceptance() {
    StepSize tuning = new StepSize(3, 0.8);
    for (int i = 0; i < 2000; i++) {
      tuning.learn(Math.exp(-tuning.current()));
    }
    assertEquals(-Math.log(0.8), tuning.settled(), 0.02);
  }
}
