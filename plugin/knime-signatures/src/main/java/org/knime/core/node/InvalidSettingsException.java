package org.knime.core.node;

/** Settings or inputs with which a node cannot run. */
public class InvalidSettingsException extends Exception {
  private static final long serialVersionUID = 1L;

  public InvalidSettingsException(String message) {}

  public InvalidSettingsException(String message, Throwable cause) {}
}
