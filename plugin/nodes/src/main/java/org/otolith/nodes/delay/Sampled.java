package org.otolith.nodes.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.otolith.models.delay.DelayModel;
import org.otolith.models.delay.DelayModel.Output;
import org.otolith.models.delay.Problem;
import org.otolith.nodes.sampling.Interval;
import org.otolith.nodes.sampling.Posterior;
import org.otolith.nodes.sampling.Quantity;
import org.otolith.numerics.sample.Draws;
import org.otolith.numerics.sample.Sample;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Seeds;
import org.otolith.stock.Table;

/** Estimates from the posterior's draws. */
final class Sampled implements Estimates {
  private final Problem problem;
  private final Sample sample;
  private final Monitor monitor;
  private final Map<Output, List<Draws>> kept = new EnumMap<>(Output.class);
  private final Posterior posterior;

  Sampled(Problem problem, Sample sample, Monitor monitor) {
    this.problem = problem;
    this.sample = sample;
    this.monitor = monitor;
    List<Quantity> quantities = new ArrayList<>();
    for (Reported row : Reported.all(problem)) {
      quantities.add(new Quantity(row.name(), keep(row.output()).get(row.place()), row.support()));
    }
    double[] objective = new double[sample.size()];
    for (Draws part : keep(Output.OBJECTIVES)) {
      Arrays.setAll(objective, d -> objective[d] + part.get(d));
    }
    this.posterior =
        new Posterior(sample, quantities, new Draws(objective, sample.plan().chains()), monitor);
  }

  Posterior posterior() {
    return posterior;
  }

  private List<Draws> keep(Output output) {
    return kept.computeIfAbsent(output, this::derive);
  }

  private List<Draws> derive(Output output) {
    List<Draws> draws = sample.output(output.name(), monitor);
    return output == Output.Q ? withOwnError(draws) : draws;
  }

  /** The sampler never sees q, which is integrated out. It is drawn here, given the rest. */
  private List<Draws> withOwnError(List<Draws> medians) {
    List<Draws> logSds = sample.output(Output.LOG_Q_SD.name(), monitor);
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.generator(sample.plan().seed(), -1));
    List<Draws> all = new ArrayList<>();
    for (Draws median : medians) {
      Draws logSd = logSds.get(all.size());
      double[] q = new double[median.size()];
      Arrays.setAll(q, d -> median.get(d) * Math.exp(logSd.get(d) * normal.sample()));
      all.add(new Draws(q, median.chains()));
    }
    return all;
  }

  @Override
  public List<Interval> of(Output output) {
    List<Draws> draws = kept.get(output);
    return (draws == null ? derive(output) : draws).stream().map(this::interval).toList();
  }

  private Interval interval(Draws draws) {
    monitor.checkCancelled();
    return Interval.of(draws);
  }

  @Override
  public Table parameters() {
    return posterior.parametersTable();
  }

  @Override
  public Map<String, Double> summary() {
    Map<String, Double> all = posterior.summary();
    Map<String, Double> rows = new LinkedHashMap<>();
    rows.put("objective", Double.NaN);
    for (int i = 0; i < DelayModel.PARTS.size(); i++) {
      rows.put("objective_" + DelayModel.PARTS.get(i), keep(Output.OBJECTIVES).get(i).mean());
    }
    rows.putAll(all);
    List<Draws> last = keep(Output.LAST_SSB_AND_F);
    rows.put(
        "last_ssb_f_correlation",
        new PearsonsCorrelation()
            .correlation(last.get(0).map(Math::log).values(), last.get(1).map(Math::log).values()));
    return rows;
  }

  Table drawsTable() {
    int last = problem.years() - 1;
    return posterior.drawsTable(
        List.of(
            Quantity.of("ssb_last", keep(Output.LAST_SSB_AND_F).get(0)),
            Quantity.of("biomass_last", keep(Output.BIOMASS).get(last)),
            Quantity.of("f_last", keep(Output.LAST_SSB_AND_F).get(1))));
  }
}
