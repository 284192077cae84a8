package org.otolith.knime.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.otolith.formats.Destination;
import org.otolith.plots.Figure;
import org.otolith.stock.InputException;

/** One plot, with its caption and buttons that save it. */
final class FigurePane {
  private FigurePane() {}

  static JComponent of(Figure figure) {
    JPanel buttons = new JPanel();
    buttons.add(saveButton(figure, "svg", () -> figure.toSvg().getBytes(StandardCharsets.UTF_8)));
    buttons.add(saveButton(figure, "png", figure::toPng));
    JPanel foot = new JPanel(new BorderLayout(12, 0));
    foot.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 4));
    foot.add(Texts.paragraph(figure.caption()));
    foot.add(buttons, BorderLayout.EAST);
    JPanel pane = new JPanel(new BorderLayout());
    pane.add(new JScrollPane(new Drawing(figure)));
    pane.add(foot, BorderLayout.SOUTH);
    return pane;
  }

  private static JButton saveButton(Figure figure, String extension, Supplier<byte[]> bytes) {
    JButton button = new JButton("Save " + extension.toUpperCase(Locale.ROOT) + "…");
    button.addActionListener(
        event -> {
          JFileChooser chooser = new JFileChooser();
          chooser.setSelectedFile(new File(figure.name() + "." + extension));
          if (chooser.showSaveDialog(button) == JFileChooser.APPROVE_OPTION) {
            save(button, chooser.getSelectedFile().toPath(), bytes);
          }
        });
    return button;
  }

  private static void save(JComponent parent, Path file, Supplier<byte[]> bytes) {
    if (Files.exists(file)
        && JOptionPane.showConfirmDialog(
                parent, "Replace " + file + "?", "Save plot", JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    try {
      Destination.writeFile(file, bytes.get());
    } catch (InputException e) {
      JOptionPane.showMessageDialog(parent, e.getMessage(), "Save plot", JOptionPane.ERROR_MESSAGE);
    }
  }

  /** Fills the window, but scrolls before a figure of many panels gets too squashed to read. */
  @SuppressWarnings("serial") // Swing's components are Serializable, but these are never saved.
  private static final class Drawing extends FitWidth {
    private static final double LEAST_HEIGHT = 0.75;
    private final Figure figure;

    Drawing(Figure figure) {
      this.figure = figure;
      setPreferredSize(new Dimension(figure.width(), (int) (LEAST_HEIGHT * figure.height())));
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      Graphics2D own = (Graphics2D) g.create();
      figure.draw(own, getWidth(), getHeight());
      own.dispose();
    }
  }
}
