package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code jitter}. */
public final class JitterNodeFactory extends OtolithNodeFactory {
  public JitterNodeFactory() {
    super("jitter");
  }
}
