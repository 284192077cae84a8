package org.otolith.nodes.diagnostics;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Ports;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Compare Models node. */
public final class CompareNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("compare", "Compare Models", Step.Role.DIAGNOSTIC)
          .ports(Ports.SEVERAL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("compare is not built yet");
  }
}
