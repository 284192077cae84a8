package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

/** A whole number. */
public class IntCell extends DataCell {
  public static DataType TYPE;

  public IntCell(int value) {}
}
