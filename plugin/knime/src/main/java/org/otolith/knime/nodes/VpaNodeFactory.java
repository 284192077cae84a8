package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code vpa}. */
public final class VpaNodeFactory extends OtolithNodeFactory {
  public VpaNodeFactory() {
    super("vpa");
  }
}
