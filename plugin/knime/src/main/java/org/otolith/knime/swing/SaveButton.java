package org.otolith.knime.swing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.otolith.formats.Destination;
import org.otolith.stock.InputException;

/** A button that asks for a file and writes it. */
final class SaveButton {
  private SaveButton() {}

  static JButton of(String label, String fileName, Supplier<byte[]> bytes) {
    JButton button = new JButton(label);
    button.addActionListener(
        event -> {
          JFileChooser chooser = new JFileChooser();
          chooser.setSelectedFile(new File(fileName));
          if (chooser.showSaveDialog(button) == JFileChooser.APPROVE_OPTION) {
            save(button, chooser.getSelectedFile().toPath(), bytes);
          }
        });
    return button;
  }

  private static void save(JComponent parent, Path file, Supplier<byte[]> bytes) {
    if (Files.exists(file)
        && JOptionPane.showConfirmDialog(
                parent, "Replace " + file + "?", "Save", JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    try {
      Destination.writeFile(file, bytes.get());
    } catch (InputException e) {
      JOptionPane.showMessageDialog(parent, e.getMessage(), "Save", JOptionPane.ERROR_MESSAGE);
    }
  }
}
