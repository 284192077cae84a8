package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code hindcast}. */
public final class HindcastNodeFactory extends OtolithNodeFactory {
  public HindcastNodeFactory() {
    super("hindcast");
  }
}
