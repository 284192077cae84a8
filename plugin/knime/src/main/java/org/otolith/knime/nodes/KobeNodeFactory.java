package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code kobe}. */
public final class KobeNodeFactory extends OtolithNodeFactory {
  public KobeNodeFactory() {
    super("kobe");
  }
}
