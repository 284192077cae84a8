package org.otolith.nodes.advice;

import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Step;

/** The Per-Recruit Analysis node. */
public final class PerRecruitNode implements Node {
  private static final Declaration DECLARATION =
      Declaration.of("per-recruit", "Per-Recruit Analysis", Step.Role.ADVICE).build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    throw new UnsupportedOperationException("per-recruit is not built yet");
  }
}
