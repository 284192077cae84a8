package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** A table on a port. */
public abstract class BufferedDataTable implements PortObject {
  public static PortType TYPE;

  public native DataTableSpec getDataTableSpec();

  public native CloseableRowIterator iterator();

  public native long size();
}
