package org.otolith.models.delay;

import java.util.function.Function;
import org.otolith.advice.StockRecruit;
import org.otolith.numerics.ad.Roots;
import org.otolith.numerics.ad.Var;

/** The unfished stock, its recruitment and its starting equilibrium, at one set of parameters. */
public final class Productivity {
  /** M + φ goes no higher, even if the recruits alone exceed the SSB asked for. */
  private static final double LARGEST_Z = 15;

  private final LifeCycle life;
  private final Curve curve;
  private final boolean rounded;
  private final Var ssb0;
  private final Var theta;
  private final Var shape;
  private final Var m;
  private final Var sigmaR;
  private final Var r0;

  /** Takes ssb0, theta, m, sigma_r and the curve's shape by name. */
  public Productivity(LifeCycle life, Curve curve, Function<String, Var> parameters) {
    this(life, curve, parameters, false);
  }

  Productivity(LifeCycle life, Curve curve, Function<String, Var> parameters, boolean rounded) {
    this.life = life;
    this.curve = curve;
    this.rounded = rounded;
    this.ssb0 = parameters.apply(Names.SSB0);
    this.theta = parameters.apply(Names.THETA);
    this.shape = parameters.apply(curve.shapeName());
    this.m = parameters.apply(Names.M);
    this.sigmaR = parameters.apply(Names.SIGMA_R);
    this.r0 = ssb0.div(ssbPerRecruit(m));
  }

  private Var ssbPerRecruit(Var z) {
    return Population.equilibrium(life, Var.ONE, z.negate().exp()).ssb();
  }

  public LifeCycle life() {
    return life;
  }

  /** Natural mortality in a year. */
  public Var m() {
    return m;
  }

  public Var r0() {
    return r0;
  }

  /** K, the unfished biomass at spawning time. */
  public Var unfishedBiomass() {
    return Population.equilibrium(life, r0, m.negate().exp()).biomass();
  }

  /** g(SSB), the mean number of recruits. */
  Var meanRecruits(Var ssb) {
    return r0.times(curve.shareOfR0(ssb.div(ssb0), shape, rounded));
  }

  /** log g(SSB) − σ_R²/2, the log of the median number. */
  Var logMedianRecruits(Var ssb) {
    return meanRecruits(ssb).log().minus(sigmaR.square().div(2));
  }

  /** θ·SSB0. */
  Var startingSsb() {
    return theta.times(ssb0);
  }

  /** φ: the constant yearly F at which g(θ·SSB0) recruits a year make an SSB of θ·SSB0. */
  Var startingF() {
    Var least = ssbPerRecruit(Var.of(life.leastM() + LARGEST_Z));
    Var wanted = startingSsb().div(meanRecruits(startingSsb())).max(least);
    // Solving for log Z keeps the bracket clear of the pole where growth balances death.
    Var logExcess =
        Roots.solve(
            (x, given) -> ssbPerRecruit(x.exp().plus(life.leastM())).log().minus(given[0]),
            m.minus(life.leastM()).times(2).log(),
            Math.log(1e-8),
            Math.log(2 * LARGEST_Z),
            wanted.log());
    return logExcess.exp().plus(life.leastM()).minus(m);
  }

  /** The curve in the advice's terms. The parameters must be constants. */
  public StockRecruit stockRecruit() {
    if (curve == Curve.BH) {
      return StockRecruit.bevertonHolt(shape.value(), r0.value(), ssb0.value(), sigmaR.value());
    }
    double corner = shape.value() * ssb0.value();
    return new StockRecruit(StockRecruit.Model.HS, r0.value() / corner, corner, sigmaR.value(), 0);
  }
}
