package org.otolith.knime.swing;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** Finds what a user could see in a form or view. */
final class Widgets {
  private Widgets() {}

  /** Components that are not hidden, counting those on any tab. */
  static <T> List<T> shown(Component root, Class<T> type) {
    return walk(root).filter(type::isInstance).map(type::cast).toList();
  }

  private static Stream<Component> walk(Component root) {
    Stream<Component> children =
        root instanceof Container parent ? Arrays.stream(parent.getComponents()) : Stream.empty();
    return Stream.concat(
        Stream.of(root),
        children
            .filter(child -> child.isVisible() || root instanceof JTabbedPane)
            .flatMap(Widgets::walk));
  }

  static String text(Component root) {
    return shown(root, JTextArea.class).stream()
        .map(JTextArea::getText)
        .collect(Collectors.joining("\n"));
  }
}
