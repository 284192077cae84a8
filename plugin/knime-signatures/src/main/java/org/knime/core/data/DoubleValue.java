package org.knime.core.data;

/** A cell as a number. */
public interface DoubleValue extends DataValue {
  double getDoubleValue();
}
