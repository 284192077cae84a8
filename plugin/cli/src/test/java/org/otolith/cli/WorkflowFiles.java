package org.otolith.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Writes small KNIME workflows for tests. Nodes are numbered from 1. */
final class WorkflowFiles {
  private final Map<String, String> files = new TreeMap<>();
  private final StringBuilder nodes = new StringBuilder();
  private final StringBuilder wires = new StringBuilder();
  private final StringBuilder variables = new StringBuilder();
  private int count;

  /** Each setting is NAME=VALUE, or NAME=$VARIABLE. */
  WorkflowFiles node(String id, String... settings) {
    return factory(Workflow.factoryOf(id), id, settings);
  }

  WorkflowFiles factory(String factory, String name, String... settings) {
    StringBuilder model = new StringBuilder();
    StringBuilder tree = new StringBuilder();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      model.append(entry(parts[0], parts[1].startsWith("$") ? "" : parts[1]));
      if (parts[1].startsWith("$")) {
        tree.append(config(parts[0], entry("used_variable", parts[1].substring(1))));
      }
    }
    String file = "Node (#" + ++count + ")/settings.xml";
    files.put(
        file,
        config(
            "settings.xml",
            entry("factory", factory)
                + entry("node-name", name)
                + config("model", model)
                + config("variables", config("tree", tree))));
    nodes.append(
        config(
            "node_" + count,
            entry("id", String.valueOf(count)) + entry("node_settings_file", file)));
    return this;
  }

  WorkflowFiles wire(int source, int sourcePort, int target, int port) {
    wires.append(
        config(
            "connection_" + wires.length(),
            entry("sourceID", String.valueOf(source))
                + entry("destID", String.valueOf(target))
                + entry("sourcePort", String.valueOf(sourcePort))
                + entry("destPort", String.valueOf(port))));
    return this;
  }

  /** Adds a node that takes the last node's Stock. */
  WorkflowFiles then(String id, String... settings) {
    return node(id, settings).wire(count - 1, 1, count, 1);
  }

  WorkflowFiles variable(String name, String value) {
    variables.append(
        config(
            "Var_" + name, entry("name", name) + entry("class", "STRING") + entry("value", value)));
    return this;
  }

  WorkflowFiles file(String name, String text) {
    files.put(name, text);
    return this;
  }

  Path write(Path folder) throws IOException {
    files.put(
        Workflow.FILE,
        config(
            Workflow.FILE,
            config("nodes", nodes)
                + config("connections", wires)
                + config("workflow_variables", variables)));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return folder;
  }

  private static String entry(String key, String value) {
    return "<entry key=\"" + key + "\" type=\"xstring\" value=\"" + value + "\"/>\n";
  }

  private static String config(String key, CharSequence content) {
    return "<config key=\"" + key + "\">\n" + content + "</config>\n";
  }
}
