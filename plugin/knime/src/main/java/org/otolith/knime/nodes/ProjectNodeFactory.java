package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code project}. */
public final class ProjectNodeFactory extends OtolithNodeFactory {
  public ProjectNodeFactory() {
    super("project");
  }
}
