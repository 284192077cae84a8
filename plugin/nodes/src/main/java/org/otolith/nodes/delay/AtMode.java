package org.otolith.nodes.delay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.otolith.models.delay.DelayModel;
import org.otolith.models.delay.DelayModel.Output;
import org.otolith.models.delay.Prior;
import org.otolith.models.delay.Problem;
import org.otolith.nodes.sampling.Interval;
import org.otolith.nodes.sampling.Posterior;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.fit.Estimate;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** Estimates at the posterior mode, with intervals from the curvature there. */
final class AtMode implements Estimates {
  private final Problem problem;
  private final Fit fit;
  private final Monitor monitor;
  private final Map<Output, List<Interval>> known = new EnumMap<>(Output.class);

  AtMode(Problem problem, Fit fit, Monitor monitor) {
    this.problem = problem;
    this.fit = fit;
    this.monitor = monitor;
  }

  @Override
  public List<Interval> of(Output output) {
    return known.computeIfAbsent(output, this::intervals);
  }

  @Override
  public double[] values(Output output) {
    return fit.output(output.name());
  }

  private List<Interval> intervals(Output output) {
    monitor.checkCancelled();
    List<Interval> intervals = new ArrayList<>();
    for (Estimate estimate : fit.estimates(output.name())) {
      int i = intervals.size();
      intervals.add(
          switch (output) {
            case SCALARS -> withinBounds(problem.priors().get(i), estimate);
            case SEASON ->
                new Interval(estimate.value(), estimate.se(), estimate.lower(), estimate.upper());
            case Q -> lognormal(withOwnError(estimate, values(Output.LOG_Q_SD)[i]));
            default -> lognormal(estimate);
          });
    }
    return intervals;
  }

  private Interval withinBounds(Prior prior, Estimate estimate) {
    if (prior.isFixed()) {
      return lognormal(estimate);
    }
    Estimate coordinate = fit.parameter(prior.name()).estimate();
    return new Interval(
        estimate.value(),
        estimate.se(),
        prior.at(Var.of(coordinate.lower())).value(),
        prior.at(Var.of(coordinate.upper())).value());
  }

  /** Adds the error that q would have even if the stock were known. */
  private static Estimate withOwnError(Estimate q, double logSd) {
    return new Estimate(q.value(), Math.hypot(q.se(), q.value() * logSd));
  }

  private static Interval lognormal(Estimate estimate) {
    return new Interval(
        estimate.value(), estimate.se(), estimate.lognormalLower(), estimate.lognormalUpper());
  }

  @Override
  public Table parameters() {
    TableBuilder table = new TableBuilder();
    for (Reported row : Reported.all(problem)) {
      Posterior.putParameter(table, row.name(), of(row.output()).get(row.place()), row.support());
    }
    return table.build();
  }

  @Override
  public Map<String, Double> summary() {
    Map<String, Double> rows = new LinkedHashMap<>();
    rows.put("objective", fit.objective());
    double[] parts = values(Output.OBJECTIVES);
    double jacobian = fit.objective();
    for (int i = 0; i < parts.length; i++) {
      rows.put("objective_" + DelayModel.PARTS.get(i), parts[i]);
      jacobian -= parts[i];
    }
    rows.put("objective_jacobian", jacobian);
    rows.put("parameters", (double) fit.estimated().size());
    rows.put("max_gradient", fit.maxGradient());
    rows.put("converged", fit.converged() ? 1.0 : 0.0);
    double[][] last = fit.covariance(Output.LAST_SSB_AND_F.name());
    rows.put("last_ssb_f_correlation", last[0][1] / Math.sqrt(last[0][0] * last[1][1]));
    return rows;
  }
}
