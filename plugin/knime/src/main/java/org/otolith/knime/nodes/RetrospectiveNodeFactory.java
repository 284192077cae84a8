package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code retrospective}. */
public final class RetrospectiveNodeFactory extends OtolithNodeFactory {
  public RetrospectiveNodeFactory() {
    super("retrospective");
  }
}
