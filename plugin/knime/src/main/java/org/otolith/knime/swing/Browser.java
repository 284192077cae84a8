package org.otolith.knime.swing;

import java.awt.BorderLayout;
import java.util.List;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.ListSelectionModel;

/** A list of items on the left, and the chosen one on the right. */
final class Browser {
  private Browser() {}

  static <T> JComponent of(
      List<T> items, Function<T, String> title, Function<T, JComponent> show, int first) {
    JList<String> list = new JList<>(items.stream().map(title).toArray(String[]::new));
    list.setCellRenderer(Texts.plain(new DefaultListCellRenderer()));
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFixedCellHeight(list.getFontMetrics(list.getFont()).getHeight() + 8);
    list.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
    JPanel chosen = new JPanel(new BorderLayout());
    list.addListSelectionListener(
        event -> {
          if (list.getSelectedIndex() >= 0 && !event.getValueIsAdjusting()) {
            chosen.removeAll();
            chosen.add(show.apply(items.get(list.getSelectedIndex())));
            chosen.revalidate();
            chosen.repaint();
          }
        });
    list.setSelectedIndex(first);
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, new JScrollPane(list), chosen);
    split.setDividerLocation(Math.min(260, Math.max(140, list.getPreferredSize().width + 24)));
    return split;
  }
}
