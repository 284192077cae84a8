package org.otolith.nodes.data;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Ports;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Write Stock node. */
public final class WriteStockNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("write-stock", "Write Stock", Step.Role.OUTPUT)
          .ports(Ports.PASS_THROUGH)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("write-stock is not built yet");
  }
}
