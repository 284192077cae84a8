package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code age-length-key}. */
public final class AgeLengthKeyNodeFactory extends OtolithNodeFactory {
  public AgeLengthKeyNodeFactory() {
    super("age-length-key");
  }
}
