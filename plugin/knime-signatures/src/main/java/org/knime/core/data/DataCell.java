package org.knime.core.data;

/** One cell. */
public abstract class DataCell {
  public native boolean isMissing();

  @Override
  public native String toString();
}
