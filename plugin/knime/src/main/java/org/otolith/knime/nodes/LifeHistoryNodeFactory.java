package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code life-history}. */
public final class LifeHistoryNodeFactory extends OtolithNodeFactory {
  public LifeHistoryNodeFactory() {
    super("life-history");
  }
}
