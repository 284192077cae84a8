package org.otolith.nodes.delay;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Delay-Difference Fit node. */
public final class DelayDifferenceNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("delay-difference", "Delay-Difference Fit", Step.Role.FIT).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("delay-difference is not built yet");
  }
}
