package org.otolith.nodes.samples;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Age-Length Key node. */
public final class AgeLengthKeyNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("age-length-key", "Age-Length Key", Step.Role.PREPARE).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("age-length-key is not built yet");
  }
}
