package org.otolith.knime;

import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.knime.core.node.NodeView;
import org.knime.core.util.DesktopUtil;
import org.otolith.knime.swing.DocumentPane;
import org.otolith.knime.swing.FigurePane;
import org.otolith.knime.swing.StockTabs;
import org.otolith.plots.Figure;

/** Shows a node's plots or report, with the tables, steps and warnings of its Stock. */
final class OtolithNodeView extends NodeView<OtolithNodeModel> {
  private final JPanel holder = new JPanel(new BorderLayout());

  OtolithNodeView(OtolithNodeModel model) {
    super(model);
    holder.setPreferredSize(StockTabs.SIZE);
    setComponent(holder);
  }

  @Override
  protected void modelChanged() {
    Optional<Result> result = getNodeModel().result();
    SwingUtilities.invokeLater(
        () -> {
          holder.removeAll();
          result.ifPresent(made -> holder.add(StockTabs.of(made.stock(), tabs(made))));
          holder.revalidate();
          holder.repaint();
        });
  }

  private static Map<String, JComponent> tabs(Result made) {
    Map<String, JComponent> tabs = new LinkedHashMap<>();
    made.documents()
        .forEach((name, text) -> tabs.put(name, DocumentPane.of(name, text, DesktopUtil::browse)));
    List<Figure> figures = made.figures();
    if (!figures.isEmpty()) {
      tabs.put("Plots", FigurePane.all(figures));
    }
    return tabs;
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}
}
