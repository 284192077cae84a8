package org.otolith.nodes.data;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Ports;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Stock to Table node. */
public final class GetTableNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("get-table", "Stock to Table", Step.Role.OUTPUT)
          .ports(Ports.TABLE_OUT)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("get-table is not built yet");
  }
}
