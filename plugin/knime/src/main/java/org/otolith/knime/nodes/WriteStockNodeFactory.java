package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code write-stock}. */
public final class WriteStockNodeFactory extends OtolithNodeFactory {
  public WriteStockNodeFactory() {
    super("write-stock");
  }
}
