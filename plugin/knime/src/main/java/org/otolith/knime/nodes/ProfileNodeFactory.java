package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code profile}. */
public final class ProfileNodeFactory extends OtolithNodeFactory {
  public ProfileNodeFactory() {
    super("profile");
  }
}
