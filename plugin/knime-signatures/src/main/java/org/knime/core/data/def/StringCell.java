package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

/** A text. */
public class StringCell extends DataCell {
  public static DataType TYPE;

  public StringCell(String value) {}
}
