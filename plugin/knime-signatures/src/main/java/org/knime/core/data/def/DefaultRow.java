package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;

/** A row of given cells. */
public class DefaultRow implements DataRow {
  public DefaultRow(String key, DataCell... cells) {}

  @Override
  public native DataCell getCell(int column);
}
