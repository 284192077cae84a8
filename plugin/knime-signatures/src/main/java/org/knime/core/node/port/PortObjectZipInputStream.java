package org.knime.core.node.port;

import java.io.InputStream;
import java.util.zip.ZipInputStream;

/** A saved port, to read. */
public class PortObjectZipInputStream extends ZipInputStream {
  PortObjectZipInputStream(InputStream stream) {
    super(stream);
  }
}
