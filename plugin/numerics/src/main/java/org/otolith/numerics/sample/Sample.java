package org.otolith.numerics.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.otolith.numerics.ad.Tape;
import org.otolith.numerics.ad.Workspace;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;

/** The draws of all chains after warm-up. They are numbered from 0, chain after chain. */
public final class Sample {
  private final Tape tape;
  private final List<Parameter> parameters;
  private final Plan plan;
  private final double[][] points;
  private final List<Iteration> iterations;

  Sample(
      Tape tape,
      List<Parameter> parameters,
      Plan plan,
      List<double[]> points,
      List<Iteration> iterations) {
    this.tape = tape;
    this.parameters = List.copyOf(parameters);
    this.plan = plan;
    this.points = points.toArray(double[][]::new);
    this.iterations = List.copyOf(iterations);
  }

  /** The plan, with the thinning that was used. */
  public Plan plan() {
    return plan;
  }

  /** The number of draws in all. */
  public int size() {
    return points.length;
  }

  /** The sampled parameters, in the order of a {@link #point}. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The parameters' values in one draw. */
  public double[] point(int draw) {
    return points[draw].clone();
  }

  /** The parameters' values in one draw, by name. */
  public Map<String, Double> values(int draw) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      named.put(parameters.get(i).name(), points[draw][i]);
    }
    return named;
  }

  /** The draws of one parameter. */
  public Draws parameter(int index) {
    return column(points, index);
  }

  /** The draws of each element of a quantity that the model reported. */
  public List<Draws> output(String name, Monitor monitor) {
    return derive((workspace, draw) -> workspace.output(name, points[draw]), monitor);
  }

  /** The draws of the objective. */
  public Draws objective(Monitor monitor) {
    return derive((workspace, draw) -> new double[] {workspace.value(points[draw])}, monitor)
        .get(0);
  }

  /** The draws of each element of any function of the parameters. It must be thread-safe. */
  public List<Draws> map(Function<double[], double[]> function, Monitor monitor) {
    return derive((workspace, draw) -> function.apply(point(draw)), monitor);
  }

  /** How each draw was made. */
  public List<Iteration> iterations() {
    return iterations;
  }

  /** The trajectories after warm-up whose integration broke down. */
  public int divergences() {
    return iterations.stream().mapToInt(Iteration::divergences).sum();
  }

  /** The draws whose trajectory was cut off at the greatest depth. */
  public int saturated() {
    return (int) iterations.stream().filter(each -> each.depth() >= plan.maxDepth()).count();
  }

  /** The gradients evaluated after warm-up. */
  public long gradients() {
    return iterations.stream().mapToLong(Iteration::steps).sum();
  }

  @FunctionalInterface
  private interface Derivation {
    double[] of(Workspace workspace, int draw);
  }

  private List<Draws> derive(Derivation derivation, Monitor monitor) {
    List<List<double[]>> byChain =
        Parallel.map(
            plan.chains(),
            monitor.quiet(),
            "Chain",
            chain -> {
              Workspace workspace = tape.workspace();
              List<double[]> rows = new ArrayList<>();
              for (int d = 0; d < plan.draws(); d++) {
                monitor.checkCancelled();
                rows.add(derivation.of(workspace, chain * plan.draws() + d));
              }
              return rows;
            });
    double[][] rows = byChain.stream().flatMap(List::stream).toArray(double[][]::new);
    return IntStream.range(0, rows[0].length).mapToObj(i -> column(rows, i)).toList();
  }

  private Draws column(double[][] rows, int index) {
    double[] values = new double[rows.length];
    Arrays.setAll(values, d -> rows[d][index]);
    return new Draws(values, plan.chains());
  }
}
