package org.otolith.knime.swing;

import java.awt.FlowLayout;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;

/** Hands over an HTML document that a node made, which Swing itself cannot show. */
public final class DocumentPane {
  private DocumentPane() {}

  /** The browser is given a temporary copy. */
  public static JComponent of(String name, String html, Consumer<URL> browser) {
    byte[] bytes = html.getBytes(StandardCharsets.UTF_8);
    JButton open = new JButton("Open in browser");
    open.addActionListener(
        event -> {
          try {
            Path copy = Files.write(Files.createTempFile("otolith-", ".html"), bytes);
            copy.toFile().deleteOnExit();
            browser.accept(copy.toUri().toURL());
          } catch (IOException e) {
            JOptionPane.showMessageDialog(open, "Could not write " + e.getMessage());
          }
        });
    JPanel pane = new JPanel(new FlowLayout(FlowLayout.LEFT, 12, 16));
    pane.add(open);
    pane.add(SaveButton.of("Save…", name, () -> bytes));
    pane.add(new JLabel("It is one file, and needs no network."));
    return pane;
  }
}
