package org.otolith.nodes.data;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Ports;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Read Stock node. */
public final class ReadStockNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("read-stock", "Read Stock", Step.Role.SOURCE)
          .ports(Ports.OPTIONAL_INPUT)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("read-stock is not built yet");
  }
}
