package org.knime.core.node.port.image;

import javax.swing.JComponent;
import org.knime.core.data.DataType;
import org.knime.core.node.port.PortObjectSpec;

/** The format of an image. */
public final class ImagePortObjectSpec implements PortObjectSpec {
  public ImagePortObjectSpec(DataType type) {}

  @Override
  public native JComponent[] getViews();
}
