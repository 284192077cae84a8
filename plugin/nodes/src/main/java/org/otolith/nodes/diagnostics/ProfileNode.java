package org.otolith.nodes.diagnostics;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Sensitivity Grid node. */
public final class ProfileNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("profile", "Sensitivity Grid", Step.Role.DIAGNOSTIC).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("profile is not built yet");
  }
}
