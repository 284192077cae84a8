package org.otolith.cli;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.otolith.formats.Failures;
import org.otolith.nodes.api.Host;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.InputException;

/** Resolves paths as KNIME does, except that whatever a node writes goes into its own folder. */
final class WorkflowHost implements Host {
  private static final String IN_WORKFLOW = "knime://knime.workflow/";

  private final Path workflow;
  private final Monitor monitor;
  private final Supplier<Path> scratch;
  private final List<Path> outboxes = new ArrayList<>();

  WorkflowHost(Path workflow, Monitor monitor, Supplier<Path> scratch) {
    this.workflow = workflow;
    this.monitor = monitor;
    this.scratch = scratch;
  }

  @Override
  public Monitor monitor() {
    return monitor;
  }

  @Override
  public Path resolve(String text, boolean forWriting) {
    if (forWriting) {
      // A workflow may come from anyone, so it chooses its output's name and never its place.
      String name =
          (text.contains(":/") ? decode(text) : text)
              .replaceFirst("[/\\\\]+$", "")
              .replaceFirst("(?s).*[/\\\\:]", "");
      Path outbox = scratch.get();
      outboxes.add(outbox);
      return outbox.resolve(
          name.isEmpty() || name.startsWith(".")
              ? "output" + name.replaceFirst("^\\.+$", "")
              : name);
    }
    if (text.startsWith(IN_WORKFLOW)) {
      return workflow.resolve(decode(text.substring(IN_WORKFLOW.length()))).normalize();
    }
    if (text.startsWith("file:/")) {
      return Path.of(
          decode(text).replaceFirst("^file:(//(localhost)?(?=/))?(/(?=[A-Za-z]:))?", ""));
    }
    if (text.matches("(?s)[A-Za-z][\\w+.-]+://.*")) {
      throw InputException.at(
          text,
          "otolith run reads only local files",
          "Copy the file into the workflow and write " + IN_WORKFLOW + "data/NAME");
    }
    return Path.of(text);
  }

  private static String decode(String url) {
    return URLDecoder.decode(
        url.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
  }

  /** What the node wrote, by relative path. */
  Map<String, byte[]> written() {
    Map<String, byte[]> files = new TreeMap<>();
    for (Path outbox : outboxes) {
      try (Stream<Path> all = Files.walk(outbox)) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          files.put(
              outbox.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
        }
      } catch (IOException e) {
        throw Failures.reading(outbox.toString(), e);
      }
    }
    return files;
  }
}
