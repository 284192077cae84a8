package org.knime.core.data;

/** The type of a column. */
public final class DataType {
  public static native DataCell getMissingCell();

  @Override
  public native boolean equals(Object other);

  @Override
  public native int hashCode();

  public native boolean isCompatible(Class<? extends DataValue> value);
}
