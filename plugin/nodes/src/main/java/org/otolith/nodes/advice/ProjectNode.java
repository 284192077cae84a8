package org.otolith.nodes.advice;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Harvest Control Rule Projection node. */
public final class ProjectNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("project", "Harvest Control Rule Projection", Step.Role.ADVICE).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("project is not built yet");
  }
}
