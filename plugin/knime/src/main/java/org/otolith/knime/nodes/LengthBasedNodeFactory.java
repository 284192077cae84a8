package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code length-based}. */
public final class LengthBasedNodeFactory extends OtolithNodeFactory {
  public LengthBasedNodeFactory() {
    super("length-based");
  }
}
