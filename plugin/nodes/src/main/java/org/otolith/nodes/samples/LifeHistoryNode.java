package org.otolith.nodes.samples;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Ports;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Life History node. */
public final class LifeHistoryNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("life-history", "Life History", Step.Role.PREPARE)
          .ports(Ports.OPTIONAL_INPUT)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("life-history is not built yet");
  }
}
