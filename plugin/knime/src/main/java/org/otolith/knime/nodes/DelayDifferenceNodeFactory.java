package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code delay-difference}. */
public final class DelayDifferenceNodeFactory extends OtolithNodeFactory {
  public DelayDifferenceNodeFactory() {
    super("delay-difference");
  }
}
