package org.otolith.nodes.diagnostics;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Simulation Self-Test node. */
public final class SelfTestNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("self-test", "Simulation Self-Test", Step.Role.DIAGNOSTIC).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("self-test is not built yet");
  }
}
