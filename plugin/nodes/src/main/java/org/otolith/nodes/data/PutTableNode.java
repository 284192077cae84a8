package org.otolith.nodes.data;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Ports;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Table to Stock node. */
public final class PutTableNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("put-table", "Table to Stock", Step.Role.SOURCE).ports(Ports.TABLE_IN).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("put-table is not built yet");
  }
}
