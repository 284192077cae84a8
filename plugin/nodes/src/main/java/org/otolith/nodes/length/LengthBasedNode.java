package org.otolith.nodes.length;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Length-Based Fit node. */
public final class LengthBasedNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("length-based", "Length-Based Fit", Step.Role.FIT).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("length-based is not built yet");
  }
}
