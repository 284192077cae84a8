package org.otolith.nodes.report;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Ports;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Assessment Report node. */
public final class ReportNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("report", "Assessment Report", Step.Role.OUTPUT)
          .ports(Ports.PASS_THROUGH)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("report is not built yet");
  }
}
