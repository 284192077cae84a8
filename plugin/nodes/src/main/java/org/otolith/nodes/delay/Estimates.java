package org.otolith.nodes.delay;

import java.util.List;
import java.util.Map;
import org.otolith.models.delay.DelayModel.Output;
import org.otolith.nodes.sampling.Interval;
import org.otolith.stock.Table;

/** What a fit found, whether by sampling or at the mode. */
interface Estimates {
  List<Interval> of(Output output);

  /** The estimates alone, which at the mode are much quicker to get. */
  default double[] values(Output output) {
    return of(output).stream().mapToDouble(Interval::value).toArray();
  }

  /** The estimated rows of {@code parameters}. */
  Table parameters();

  /** The objective, its parts, convergence, and the last year's correlation of SSB with F. */
  Map<String, Double> summary();
}
