package org.otolith.knime;

import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.knime.core.node.NodeView;
import org.otolith.knime.swing.StockTabs;

/** Shows a node's plots, with the tables, steps and warnings of its Stock. */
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
          result.ifPresent(made -> holder.add(StockTabs.of(made.stock(), made.figures())));
          holder.revalidate();
          holder.repaint();
        });
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}
}
