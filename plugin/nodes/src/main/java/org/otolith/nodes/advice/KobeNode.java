package org.otolith.nodes.advice;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Kobe Plot node. */
public final class KobeNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("kobe", "Kobe Plot", Step.Role.ADVICE).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("kobe is not built yet");
  }
}
