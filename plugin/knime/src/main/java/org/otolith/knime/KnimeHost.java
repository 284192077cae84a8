package org.otolith.knime;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.util.FileUtil;
import org.otolith.nodes.api.Host;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.InputException;

/** Lends KNIME's progress bar, cancel button and URLs to a node. */
final class KnimeHost implements Host, Monitor {
  /** A scheme has two letters or more, which tells it from a Windows drive. */
  private static final Pattern REMOTE = Pattern.compile("(?i)[a-z][a-z0-9+.-]+://");

  private static final Pattern LOCAL = Pattern.compile("(?i)knime://|file:");

  private final ExecutionMonitor knime;

  KnimeHost(ExecutionMonitor knime) {
    this.knime = knime;
  }

  @Override
  public Monitor monitor() {
    return this;
  }

  @Override
  public void progress(double fraction, String message) {
    knime.setProgress(fraction, message);
  }

  @Override
  public boolean isCancelled() {
    try {
      knime.checkCanceled();
      return false;
    } catch (CanceledExecutionException cancelled) {
      return true;
    }
  }

  @Override
  public Path resolve(String text, boolean forWriting) {
    return localPath(text);
  }

  /** The file that a path or URL means. It must be called on a thread that KNIME gave the node. */
  static Path localPath(String text) {
    try {
      if (LOCAL.matcher(text).lookingAt()) {
        Path path = FileUtil.resolveToPath(FileUtil.toURL(text));
        if (path != null) {
          return path;
        }
      } else if (!REMOTE.matcher(text).lookingAt()) {
        return Path.of(text);
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw new InputException(
          text
              + ": this is not a usable path ("
              + e.getMessage()
              + "). Give a file on this computer, or knime://knime.workflow/data/NAME.",
          e);
    }
    throw InputException.at(
        text, "this is not on this computer", "Copy it here first, with KNIME's Transfer Files");
  }
}
