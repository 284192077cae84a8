package org.knime.core.util;

import java.net.URL;

/** Starts other programs. */
public final class DesktopUtil {
  public static native void browse(URL url);
}
