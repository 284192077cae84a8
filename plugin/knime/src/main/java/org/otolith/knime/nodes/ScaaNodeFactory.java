package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code scaa}. */
public final class ScaaNodeFactory extends OtolithNodeFactory {
  public ScaaNodeFactory() {
    super("scaa");
  }
}
