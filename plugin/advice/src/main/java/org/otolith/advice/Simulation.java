package org.otolith.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;

/**
 * The stochastic yield curve: means over many runs in the last year of a long projection at
 * constant F. Every multiplier meets the same random numbers, so the curve is smooth. For one
 * thread at a time; it spreads the runs over the cores itself.
 */
public final class Simulation implements YieldCurve {
  /** How much to simulate, and with which random numbers. */
  public record Plan(int runs, int years, long seed) {}

  private static final int BLOCK_RUNS = 256;

  private final Dynamics dynamics;
  private final StockRecruit curve;
  private final Outset outset;
  private final Plan plan;
  private final Monitor monitor;
  private final List<double[][]> keptLuck;
  private final Map<Double, Point> known = new HashMap<>();

  /** Draws the random numbers. */
  public Simulation(
      Dynamics dynamics, StockRecruit curve, Outset outset, Plan plan, Monitor monitor) {
    // Posterior draws may have a simulation each on every thread.
    this(
        dynamics,
        curve,
        outset,
        plan,
        monitor,
        Runtime.getRuntime().maxMemory() / Math.max(4, 2 * Parallel.threads()));
  }

  /** Random numbers that do not fit in {@code keptBytes} are drawn again for each multiplier. */
  Simulation(
      Dynamics dynamics,
      StockRecruit curve,
      Outset outset,
      Plan plan,
      Monitor monitor,
      long keptBytes) {
    this.dynamics = dynamics;
    this.curve = curve;
    this.outset = outset;
    this.plan = plan;
    this.monitor = monitor.quiet();
    int kept = (int) Math.min(blocks(), keptBytes / Double.BYTES / BLOCK_RUNS / plan.years());
    this.keptLuck = Parallel.map(kept, this.monitor, "Block", this::drawLuck);
  }

  private Simulation(Simulation other, Dynamics dynamics) {
    this.dynamics = dynamics;
    this.curve = other.curve;
    this.outset = other.outset;
    this.plan = other.plan;
    this.monitor = other.monitor;
    this.keptLuck = other.keptLuck;
  }

  private int blocks() {
    return (plan.runs() + BLOCK_RUNS - 1) / BLOCK_RUNS;
  }

  private double[][] drawLuck(int block) {
    int first = block * BLOCK_RUNS;
    double[][] luck = new double[plan.years()][Math.min(BLOCK_RUNS, plan.runs() - first)];
    for (int i = 0; i < luck[0].length; i++) {
      Deviations deviations =
          new Deviations(curve, outset.residual(), Deviations.normals(plan.seed(), first + i));
      for (double[] ofYear : luck) {
        ofYear[i] = deviations.next();
      }
    }
    return luck;
  }

  private <T> List<T> byBlock(Regime regime, Function<Sample, T> result) {
    Response response = new Response(regime, outset, plan.years());
    return Parallel.map(
        blocks(),
        monitor,
        "Block",
        block -> {
          double[][] luck = block < keptLuck.size() ? keptLuck.get(block) : drawLuck(block);
          return result.apply(new Block(response, outset, curve, luck).lastYear());
        });
  }

  Sample sample(Regime regime) {
    return Sample.joined(byBlock(regime, Function.identity()));
  }

  private Point summary(double multiplier, Regime regime) {
    Sample.Means means =
        byBlock(regime, Sample::means).stream().reduce(Sample.Means::plus).orElseThrow();
    Totals totals =
        new Totals(means.ssb(), means.biomass(), means.yield(), regime.perRecruit().f());
    return new Point(multiplier, totals, means.recruits(), means.yieldCv());
  }

  @Override
  public Dynamics dynamics() {
    return dynamics;
  }

  @Override
  public StockRecruit curve() {
    return curve;
  }

  @Override
  public Simulation under(Dynamics other) {
    return new Simulation(this, other);
  }

  @Override
  public Point at(double multiplier) {
    return known.computeIfAbsent(multiplier, x -> summary(x, dynamics.at(x)));
  }

  @Override
  public Point unfished() {
    return summary(0, dynamics.unfished());
  }

  @Override
  public double tolerance() {
    return 2e-5;
  }
}
