package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code per-recruit}. */
public final class PerRecruitNodeFactory extends OtolithNodeFactory {
  public PerRecruitNodeFactory() {
    super("per-recruit");
  }
}
