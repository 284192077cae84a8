package org.knime.core.node;

import javax.swing.event.ChangeListener;

/** Which flow variable drives a setting. */
public class FlowVariableModel {
  public native boolean isVariableReplacementEnabled();

  public native void addChangeListener(ChangeListener listener);
}
