package org.otolith.nodes.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.otolith.nodes.api.Run;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.sample.Draws;
import org.otolith.numerics.sample.Iteration;
import org.otolith.numerics.sample.Mixing;
import org.otolith.numerics.sample.Plan;
import org.otolith.numerics.sample.Sample;
import org.otolith.numerics.sample.Sampler;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;
import org.otolith.stock.Column;
import org.otolith.stock.InputException;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** A sample as a fit node reports it. Estimates are medians, with central 95% intervals. */
public final class Posterior {
  /** The columns of {@code draws} that describe the sampler. */
  static final List<String> SAMPLER_COLUMNS =
      List.of("chain", "draw", "objective", "step_size", "tree_depth", "divergent", "energy");

  private static final int MOST_CELLS = 1_000_000;

  private final Sample sample;
  private final List<Quantity> parameters;
  private final List<Mixing> mixing;
  private final Draws objective;
  private final Convergence convergence;

  /**
   * For a model that reports other parameters than those that the sampler moves.
   *
   * @param objective minus the log posterior density of each draw
   */
  public Posterior(Sample sample, List<Quantity> parameters, Draws objective, Monitor monitor) {
    this.sample = sample;
    this.parameters = List.copyOf(parameters);
    this.objective = objective;
    this.mixing =
        Parallel.map(
            parameters.size(), monitor.quiet(), "", i -> parameters.get(i).draws().mixing());
    this.convergence = new Convergence(sample, this.parameters, mixing);
  }

  /**
   * Samples a fit's objective from its optimum, with the run's settings. Warns of parameters that
   * press on their bounds, and marks the run if the chains did not converge.
   */
  public static Posterior sample(Run run, Fit fit, Monitor monitor) {
    List<Parameter> estimated = fit.estimated();
    if (estimated.isEmpty() || !Double.isFinite(fit.objective())) {
      throw new InputException(
          "There is nothing to sample: no parameter is estimated, or the objective is not a number"
              + " at the starting values. Get a fit without sampling first.");
    }
    Sample sample = Sampler.sample(fit, Sampling.plan(run, estimated.size()), monitor);
    List<Quantity> quantities = new ArrayList<>();
    for (Parameter each : estimated) {
      Draws draws = sample.parameter(quantities.size());
      Support support = new Support(each.lower(), each.upper(), false);
      quantities.add(new Quantity(each.name(), draws, support));
    }
    Posterior posterior = new Posterior(sample, quantities, sample.objective(monitor), monitor);
    posterior.advise(run, "fix a parameter that the data say little about, or give it a prior");
    Convergence.pressedBounds(quantities).ifPresent(run::warn);
    return posterior;
  }

  /**
   * Marks the run if the chains did not converge, and warns of lesser trouble.
   *
   * @param remedy what to change in this model if longer runs do not help, as a verb phrase
   */
  public void advise(Run run, String remedy) {
    convergence.advise(run, remedy);
  }

  public boolean converged() {
    return convergence.converged();
  }

  /** The draws themselves, from which to derive other quantities. */
  public Sample draws() {
    return sample;
  }

  /** The {@code parameters} table. Its {@code ess} is the bulk effective sample size. */
  public Table parametersTable() {
    TableBuilder table = new TableBuilder();
    for (int i = 0; i < parameters.size(); i++) {
      Quantity parameter = parameters.get(i);
      putParameter(table, parameter.name(), Interval.of(parameter.draws()), parameter.support())
          .put("rhat", mixing.get(i).rhat())
          .put("ess", mixing.get(i).bulkEss())
          .put("ess_tail", mixing.get(i).tailEss());
    }
    return table.build();
  }

  /** Starts a row of {@code parameters}, with all but the sampler's own columns. */
  public static TableBuilder putParameter(
      TableBuilder table, String name, Interval estimate, Support support) {
    return table
        .row()
        .put("name", name)
        .put("value", estimate.value())
        .put("se", estimate.se())
        .put("lower", estimate.lower())
        .put("upper", estimate.upper())
        .put("at_bound", !support.pressedBy(estimate).isEmpty())
        .put("prior_lower", finite(support.lower()))
        .put("prior_upper", finite(support.upper()));
  }

  private static double finite(double bound) {
    return Double.isFinite(bound) ? bound : Double.NaN;
  }

  /** Rows for {@code summary}, by name. The objective is its mean over the draws. */
  public Map<String, Double> summary() {
    Map<String, Double> rows = new LinkedHashMap<>();
    rows.put("objective", objective.mean());
    rows.put("mcse_objective", objective.sd() / Math.sqrt(objective.mixing().bulkEss()));
    rows.put("parameters", (double) sample.parameters().size());
    rows.put("converged", converged() ? 1.0 : 0.0);
    rows.put("max_rhat", convergence.largestRhat());
    rows.put("min_ess", convergence.least(Mixing::bulkEss));
    rows.put("min_ess_tail", convergence.least(Mixing::tailEss));
    rows.put("divergences", (double) sample.divergences());
    rows.put("max_depth_hits", (double) sample.saturated());
    rows.put("chains", (double) sample.plan().chains());
    rows.put("draws", (double) sample.size());
    rows.put("thin", (double) sample.plan().thin());
    rows.put("step_size", sample.iterations().get(0).stepSize());
    rows.put("gradients", (double) sample.gradients());
    return rows;
  }

  /** The {@code draws} table: the sampler's columns, these quantities, and the parameters. */
  public Table drawsTable(List<Quantity> derived) {
    List<Quantity> all = new ArrayList<>(derived);
    all.addAll(parameters);
    Plan plan = sample.plan();
    int rowsAChain =
        Math.max(1, MOST_CELLS / plan.chains() / (all.size() + SAMPLER_COLUMNS.size()));
    int stride = (plan.draws() + rowsAChain - 1) / rowsAChain;
    int[] kept =
        IntStream.range(0, sample.size()).filter(d -> d % plan.draws() % stride == 0).toArray();
    List<Iteration> made = sample.iterations();
    List<IntToDoubleFunction> sampler =
        List.of(
            d -> Math.floorDiv(d, plan.draws()) + 1,
            d -> d % plan.draws() + 1,
            objective::get,
            d -> made.get(d).stepSize(),
            d -> made.get(d).depth(),
            d -> made.get(d).divergences(),
            d -> made.get(d).energy());
    List<Column> columns = new ArrayList<>();
    for (String name : SAMPLER_COLUMNS) {
      columns.add(column(name, kept, sampler.get(columns.size())));
    }
    all.forEach(quantity -> columns.add(column(quantity.name(), kept, quantity.draws()::get)));
    return Table.of(columns);
  }

  private static Column column(String name, int[] draws, IntToDoubleFunction value) {
    return Column.ofNumbers(name, Arrays.stream(draws).mapToDouble(value).toArray());
  }

  /** The numbers in one row of the table of draws, by column name. */
  public static Map<String, Double> values(Row draw) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : draw.table().columnNames()) {
      values.put(name, draw.number(name, Double.NaN));
    }
    return values;
  }

  /**
   * Puts a median into the current row, with its {@code _se}, {@code _lower} and {@code _upper}.
   */
  public static void putEstimate(TableBuilder row, String column, Draws draws) {
    Interval.of(draws).putInto(row, column);
  }
}
