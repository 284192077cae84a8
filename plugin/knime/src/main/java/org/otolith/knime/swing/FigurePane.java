package org.otolith.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.otolith.plots.Figure;

/** Plots, each with its caption and buttons that save it. */
public final class FigurePane {
  private FigurePane() {}

  /** A list of the plots, beside the chosen one. */
  public static JComponent all(List<Figure> figures) {
    return Browser.of(figures, Figure::title, FigurePane::of, 0);
  }

  private static JComponent of(Figure figure) {
    JPanel buttons = new JPanel();
    buttons.add(
        SaveButton.of(
            "Save SVG…",
            figure.name() + ".svg",
            () -> figure.toSvg().getBytes(StandardCharsets.UTF_8)));
    buttons.add(SaveButton.of("Save PNG…", figure.name() + ".png", figure::toPng));
    JPanel foot = new JPanel(new BorderLayout(12, 0));
    foot.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 4));
    foot.add(Texts.paragraph(figure.caption()));
    foot.add(buttons, BorderLayout.EAST);
    JPanel pane = new JPanel(new BorderLayout());
    pane.add(new JScrollPane(new Drawing(figure)));
    pane.add(foot, BorderLayout.SOUTH);
    return pane;
  }

  /** Fills the window, unless that would stretch the figure or squash it (it then scrolls). */
  @SuppressWarnings("serial") // Swing's components are Serializable, but these are never saved.
  private static final class Drawing extends FitWidth {
    private static final double LEAST_HEIGHT = 0.75;
    private static final double MOST_STRETCH = 1.35;
    private final Figure figure;

    Drawing(Figure figure) {
      this.figure = figure;
      setBackground(Color.WHITE);
      setPreferredSize(new Dimension(figure.width(), (int) (LEAST_HEIGHT * figure.height())));
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      Graphics2D own = (Graphics2D) g.create();
      double natural = (double) getWidth() * figure.height() / figure.width();
      double tallest = Math.max(getPreferredSize().height, MOST_STRETCH * natural);
      figure.draw(own, getWidth(), Math.min(getHeight(), tallest));
      own.dispose();
    }
  }
}
