package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code put-table}. */
public final class PutTableNodeFactory extends OtolithNodeFactory {
  public PutTableNodeFactory() {
    super("put-table");
  }
}
