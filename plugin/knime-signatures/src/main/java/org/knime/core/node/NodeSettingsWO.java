package org.knime.core.node;

/** Saved settings, to write. */
public interface NodeSettingsWO {
  void addString(String key, String value);
}
