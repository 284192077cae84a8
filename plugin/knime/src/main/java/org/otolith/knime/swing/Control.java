package org.otolith.knime.swing;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.otolith.nodes.api.Setting;

/** The widget in which one setting is edited, seen as text. */
record Control(JComponent component, Supplier<String> getter, Consumer<String> setter) {
  private static final String NOT_SET = "(not set)";

  static Control of(Setting<?> setting, Runnable changed) {
    return switch (setting.kind()) {
      case FLAG -> flag(changed);
      case CHOICE -> choice(setting, changed);
      case INTEGER, NUMBER -> text(10, changed);
      case TEXT, INPUT_PATH, OUTPUT_PATH -> text(24, changed);
    };
  }

  private static Control flag(Runnable changed) {
    JCheckBox box = new JCheckBox();
    box.addItemListener(event -> changed.run());
    return new Control(
        box,
        () -> Boolean.toString(box.isSelected()),
        text -> box.setSelected(Boolean.parseBoolean(text)));
  }

  private static Control choice(Setting<?> setting, Runnable changed) {
    JComboBox<String> box = new JComboBox<>(setting.options().toArray(String[]::new));
    if (setting.defaultText().isEmpty()) {
      box.insertItemAt(NOT_SET, 0);
    }
    box.addActionListener(event -> changed.run());
    return new Control(
        box,
        () -> NOT_SET.equals(box.getSelectedItem()) ? "" : String.valueOf(box.getSelectedItem()),
        // Set on the model, so that a saved word that is not an option is shown and refused.
        text -> box.getModel().setSelectedItem(text.isEmpty() ? NOT_SET : text));
  }

  private static Control text(int columns, Runnable changed) {
    JTextField field = new JTextField(columns);
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    return new Control(field, () -> field.getText().strip(), field::setText);
  }
}
