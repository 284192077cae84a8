package org.knime.core.node;

import org.knime.core.data.DataTableSpec;

/** A monitor that also makes tables. */
public class ExecutionContext extends ExecutionMonitor {
  public native BufferedDataContainer createDataContainer(DataTableSpec spec);
}
