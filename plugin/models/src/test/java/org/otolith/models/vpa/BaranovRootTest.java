package org.otolith.models.vpa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.otolith.numerics.ad.Tape;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Workspace;

class BaranovRootTest {
  @Property(seed = "1", tries = 200)
  void findsFAndItsDerivatives(
      @ForAll @DoubleRange(min = -12, max = 2.3) double logF,
      @ForAll @DoubleRange(min = 0, max = 2) double m,
      @ForAll @DoubleRange(min = 0.05, max = 5) double alpha) {
    double f = Math.exp(logF);
    double survivors = 1000 * Math.exp(-f - m) + 300 * Math.exp(-alpha * f - 0.2);
    BaranovRoot root =
        new BaranovRoot(
            new BaranovRoot.Cohort(1000 * f / (f + m) * -Math.expm1(-f - m), m, 1),
            new BaranovRoot.Cohort(
                300 * alpha * f / (alpha * f + 0.2) * -Math.expm1(-alpha * f - 0.2), 0.2, alpha));
    Workspace taped =
        Tape.record(1, (x, out) -> root.solve(x[0].exp(), Var.of(0.5)).log()).workspace();
    double[] at = {Math.log(survivors)};
    double[] gradient = new double[1];
    assertEquals(logF, taped.gradient(at, gradient), 1e-10);

    double step = 1e-3;
    double above = root.solve(Var.of(survivors * Math.exp(step)), Var.ONE).log().value();
    double below = root.solve(Var.of(survivors * Math.exp(-step)), Var.ONE).log().value();
    assertEquals((above - below) / (2 * step), gradient[0], 1e-6);
    assertEquals((above - 2 * logF + below) / (step * step), taped.hessian(at)[0][0], 1e-5);
  }
}
