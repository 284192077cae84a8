package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code read-stock}. */
public final class ReadStockNodeFactory extends OtolithNodeFactory {
  public ReadStockNodeFactory() {
    super("read-stock");
  }
}
