package org.otolith.nodes.advice;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The MSY Reference Points node. */
public final class MsyNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("msy", "MSY Reference Points", Step.Role.ADVICE).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("msy is not built yet");
  }
}
