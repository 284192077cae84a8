package org.knime.core.node;

import java.awt.Component;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.VariableType;

/** The dialog of a node. */
public abstract class NodeDialogPane {
  protected final native void addTab(String title, Component component, boolean scroll);

  public native FlowVariableModel createFlowVariableModel(String key, VariableType<?> type);

  protected native void loadSettingsFrom(NodeSettingsRO settings, PortObjectSpec[] specs)
      throws NotConfigurableException;

  protected abstract void saveSettingsTo(NodeSettingsWO settings) throws InvalidSettingsException;
}
