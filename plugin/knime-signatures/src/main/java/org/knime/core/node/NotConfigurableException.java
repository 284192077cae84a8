package org.knime.core.node;

/** A dialog cannot open. */
public class NotConfigurableException extends Exception {
  private static final long serialVersionUID = 1L;
}
