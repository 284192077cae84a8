package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code msy}. */
public final class MsyNodeFactory extends OtolithNodeFactory {
  public MsyNodeFactory() {
    super("msy");
  }
}
