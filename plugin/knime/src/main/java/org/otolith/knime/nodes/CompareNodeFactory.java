package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code compare}. */
public final class CompareNodeFactory extends OtolithNodeFactory {
  public CompareNodeFactory() {
    super("compare");
  }
}
