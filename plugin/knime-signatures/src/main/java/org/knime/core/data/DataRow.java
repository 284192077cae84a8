package org.knime.core.data;

/** One row. */
public interface DataRow {
  DataCell getCell(int column);
}
