package org.knime.core.data;

/** The columns of a table. */
public final class DataTableSpec {
  public DataTableSpec(String[] names, DataType[] types) {}

  public native int getNumColumns();

  public native DataColumnSpec getColumnSpec(int column);
}
