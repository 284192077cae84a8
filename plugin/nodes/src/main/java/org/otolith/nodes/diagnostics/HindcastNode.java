package org.otolith.nodes.diagnostics;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Hindcast node. */
public final class HindcastNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("hindcast", "Hindcast", Step.Role.DIAGNOSTIC).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("hindcast is not built yet");
  }
}
