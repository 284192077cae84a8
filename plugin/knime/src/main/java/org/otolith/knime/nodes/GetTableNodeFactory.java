package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code get-table}. */
public final class GetTableNodeFactory extends OtolithNodeFactory {
  public GetTableNodeFactory() {
    super("get-table");
  }
}
