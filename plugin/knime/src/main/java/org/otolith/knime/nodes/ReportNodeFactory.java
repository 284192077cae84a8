package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code report}. */
public final class ReportNodeFactory extends OtolithNodeFactory {
  public ReportNodeFactory() {
    super("report");
  }
}
