package org.knime.core.node.port;

import java.io.IOException;
import javax.swing.JComponent;

/** What is known of a port before its node runs. */
public interface PortObjectSpec {
  JComponent[] getViews();

  /** Saves and loads it. */
  abstract class PortObjectSpecSerializer<T extends PortObjectSpec> {
    public abstract void savePortObjectSpec(T spec, PortObjectSpecZipOutputStream out)
        throws IOException;

    public abstract T loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException;
  }
}
