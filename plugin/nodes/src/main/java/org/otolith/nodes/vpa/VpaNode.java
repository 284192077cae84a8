package org.otolith.nodes.vpa;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Tuned VPA node. */
public final class VpaNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("vpa", "Tuned VPA", Step.Role.FIT).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("vpa is not built yet");
  }
}
