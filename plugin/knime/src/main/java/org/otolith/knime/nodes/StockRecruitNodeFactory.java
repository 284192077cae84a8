package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code stock-recruit}. */
public final class StockRecruitNodeFactory extends OtolithNodeFactory {
  public StockRecruitNodeFactory() {
    super("stock-recruit");
  }
}
