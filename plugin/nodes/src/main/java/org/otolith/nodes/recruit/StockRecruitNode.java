package org.otolith.nodes.recruit;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Stock-Recruit Selection node. */
public final class StockRecruitNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("stock-recruit", "Stock-Recruit Selection", Step.Role.ADVICE).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("stock-recruit is not built yet");
  }
}
