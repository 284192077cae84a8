package org.otolith.knime.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.otolith.nodes.Catalogue;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Setting;
import org.otolith.nodes.api.Settings;
import org.otolith.stock.InputException;
import org.otolith.stock.Step;

class SettingsFormTest {
  private static final Setting<String> METHOD =
      Setting.choice("method", "Method", "fit", "sample").orElse("fit");
  private static final Setting<Integer> DRAWS =
      Setting.integer("draws", "Draws", 10, 5000).orElse("1000").shownWhen(METHOD, "sample");
  private static final Setting<Double> M = Setting.positive("m", "Natural mortality");
  private static final Setting<String> FORM = Setting.choice("form", "Form", "bh", "hs");

  private final SettingsForm form =
      new SettingsForm(
          Declaration.of("test", "Test", Step.Role.FIT).settings(METHOD, DRAWS, M, FORM).build());

  static List<String> ids() {
    return Catalogue.ids();
  }

  private static Set<String> shown(SettingsForm form) {
    return Widgets.shown(form.component(), JLabel.class).stream()
        .map(JLabel::getLabelFor)
        .filter(Objects::nonNull)
        .map(Component::getName)
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everyChoiceIsKeptAndShowsTheSettingsThatApply(String id) {
    Declaration node = Catalogue.node(id).declaration();
    SettingsForm real = new SettingsForm(node);
    List<Settings> cases = new ArrayList<>(List.of(new Settings(node, Map.of())));
    for (Setting<?> setting : node.settings()) {
      List<String> values =
          setting.kind() == Setting.Kind.FLAG ? List.of("true", "false") : setting.options();
      values.forEach(value -> cases.add(new Settings(node, Map.of(setting.name(), value))));
    }
    for (Settings given : cases) {
      real.load(given.texts());
      assertEquals(given.texts(), real.settings().texts());
      assertEquals(
          node.settings().stream()
              .filter(given::applies)
              .map(Setting::name)
              .collect(Collectors.toSet()),
          shown(real));
    }
  }

  @Test
  void pickingAChoiceRevealsItsSettings() {
    assertFalse(shown(form).contains("draws"));
    Widgets.shown(form.component(), JComboBox.class).get(0).setSelectedItem("sample");
    assertTrue(shown(form).contains("draws"));
  }

  @Test
  void settingsThatAreNotSetStayNotSet() {
    assertEquals(Optional.empty(), form.settings().find(M));
    assertEquals(Optional.empty(), form.settings().find(FORM));
  }

  @Test
  void aFaultIsShownWhileTypingAndRefused() {
    Widgets.shown(form.component(), JTextField.class).get(0).setText("0,2");
    InputException e = assertThrows(InputException.class, form::settings);
    assertTrue(e.getMessage().contains("0,2"), e.getMessage());
    assertTrue(Widgets.text(form.component()).contains(e.getMessage()));
  }

  @Test
  void aSavedWordThatIsNoOptionIsRefusedAndNotReplaced() {
    form.load(Map.of("method", "guess"));
    assertThrows(InputException.class, form::settings);
  }

  @Test
  void aHiddenValueIsKeptButAHiddenFaultDoesNotBlock() {
    form.load(Map.of("draws", "50"));
    assertEquals(50, form.settings().get(DRAWS));
    form.load(Map.of("draws", "many"));
    assertEquals(1000, form.settings().get(DRAWS));
  }

  @Test
  void aChoiceDrivenByAVariableShowsAllThatMayApply() {
    form.setDriven("method", true);
    assertTrue(shown(form).contains("draws"));
    assertFalse(Widgets.shown(form.component(), JComboBox.class).get(0).isEnabled());
  }

  @Test
  void filesInsideTheWorkflowAreNamedRelativeToIt(@TempDir Path workflow) {
    PathChooser paths = new PathChooser();
    paths.setWorkflowFolder(Optional.of(workflow));
    Path inside = workflow.resolve("data/catch #2.csv");
    assertEquals("knime://knime.workflow/data/catch%20%232.csv", paths.text(inside));
    assertEquals(Optional.of(inside.toFile()), paths.file(paths.text(inside)));
    Path outside = workflow.resolveSibling("catch.csv");
    assertEquals(outside.toString(), paths.text(outside));
  }
}
