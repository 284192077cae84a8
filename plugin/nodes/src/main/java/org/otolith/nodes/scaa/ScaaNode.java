package org.otolith.nodes.scaa;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The SCAA Fit node. */
public final class ScaaNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("scaa", "SCAA Fit", Step.Role.FIT).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("scaa is not built yet");
  }
}
