package org.otolith.nodes.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.otolith.stock.InputException;

/** The checked values of one node's settings. Immutable. */
public final class Settings {
  private final Declaration node;
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** Checks the given texts; a setting that is absent or empty takes its default. */
  public Settings(Declaration node, Map<String, String> given) {
    this.node = node;
    given.keySet().forEach(node::setting);
    for (Setting<?> setting : node.settings()) {
      String text = given.getOrDefault(setting.name(), "").strip();
      texts.put(setting.name(), text.isEmpty() ? setting.defaultText() : canonical(setting, text));
    }
  }

  /** One spelling for each value, so that KNIME and the command line record the same step. */
  private static String canonical(Setting<?> setting, String text) {
    String parsed = String.valueOf(setting.parse(text));
    return switch (setting.kind()) {
      case FLAG, INTEGER -> parsed;
      case NUMBER ->
          !setting.defaultText().isEmpty()
                  && setting.parse(text).equals(setting.parse(setting.defaultText()))
              ? setting.defaultText()
              : new BigDecimal(text).stripTrailingZeros().toPlainString();
      case CHOICE -> Values.word(text, setting.options());
      default -> text;
    };
  }

  /** The value of a setting that has a default or must be given. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(
            () ->
                new InputException(
                    node.name()
                        + " needs the setting "
                        + setting.name()
                        + " ("
                        + setting.label()
                        + "). Give "
                        + setting.accepts()
                        + "."));
  }

  /** The value, or empty if the setting was not given and has no default. */
  public <T> Optional<T> find(Setting<T> setting) {
    String text = texts.get(setting.name());
    if (text == null) {
      throw new IllegalArgumentException(node.id() + " does not declare " + setting.name());
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(setting.parse(text));
  }

  /** Whether the other settings give this one any effect. */
  public boolean applies(Setting<?> setting) {
    return setting.conditions().stream()
        .allMatch(
            when ->
                when.values().contains(texts.getOrDefault(when.setting(), ""))
                    && applies(node.setting(when.setting())));
  }

  /** With one setting changed. */
  public Settings with(String name, String text) {
    Map<String, String> changed = new LinkedHashMap<>(texts);
    changed.put(name, text);
    return new Settings(node, changed);
  }

  /** Every setting as text, in the order of the declaration. */
  public Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }
}
