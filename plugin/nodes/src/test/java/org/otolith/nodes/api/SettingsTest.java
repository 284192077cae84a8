package org.otolith.nodes.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.otolith.stock.InputException;
import org.otolith.stock.Step;
import org.otolith.testing.Damage;

class SettingsTest {
  private static final Setting<String> METHOD =
      Setting.choice("method", "Method", "fit", "sample").orElse("fit");
  private static final Setting<Integer> DRAWS =
      Setting.integer("draws", "Draws", 1, 100).orElse("10").shownWhen(METHOD, "sample");
  private static final Setting<Double> M = Setting.positive("m", "M");
  private static final Setting<List<Double>> BETA = Setting.numbers("beta", "Beta", 0, 2);
  private static final Declaration NODE =
      Declaration.of("n", "N", Step.Role.FIT)
          .settings(
              METHOD,
              DRAWS,
              M,
              BETA,
              Setting.span("years", "Years"),
              Setting.bounds("f", "F", 0, 9),
              Setting.flag("on", "On"),
              Setting.numberOrEstimate("h", "H", 0, 1))
          .build();

  @Test
  void absentAndEmptySettingsTakeTheirDefaults() {
    Settings settings = new Settings(NODE, Map.of("draws", " "));
    assertEquals(10, settings.get(DRAWS));
    assertEquals(Optional.empty(), settings.find(M));
    assertFalse(settings.applies(DRAWS));
    assertTrue(settings.with("method", "SAMPLE").applies(DRAWS));
  }

  @Test
  void flowVariablesAndFlagsRecordTheSameText() {
    assertEquals(
        new Settings(NODE, Map.of("draws", "3", "m", "0.0001")).texts(),
        new Settings(NODE, Map.of("draws", "3.0", "m", "1.0E-4")).texts());
  }

  @Test
  void decimalRangesEndExactlyAtTheirEnd() {
    List<Double> values = BETA.parse("0.05:1.4:0.05");
    assertEquals(28, values.size());
    assertEquals(List.of(0.15, 1.4), List.of(values.get(2), values.get(27)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m|0",
        "m|0,2",
        "m|NaN",
        "m|1e999",
        "m|1d",
        "draws|2.5",
        "draws|101",
        "method|guess",
        "beta|1,,2",
        "beta|0:1:0",
        "beta|0:1:1e-9",
        "years|2001:2000",
        "f|2:1",
        "on|maybe",
        "typo|1"
      })
  void badValuesAreRefusedByName(String name, String text) {
    assertTrue(
        assertThrows(InputException.class, () -> new Settings(NODE, Map.of(name, text)))
            .getMessage()
            .contains(name));
  }

  @Property(seed = "1", tries = 1000)
  void anyTextIsAcceptedStablyOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        new String(
            Damage.of(
                "0.5:1:0.25,1"
                    .substring(0, 1 + random.nextInt(12))
                    .getBytes(StandardCharsets.UTF_8),
                random),
            StandardCharsets.UTF_8);
    String name = NODE.settings().get(random.nextInt(NODE.settings().size())).name();
    try {
      Map<String, String> recorded = new Settings(NODE, Map.of(name, text)).texts();
      assertEquals(recorded, new Settings(NODE, recorded).texts());
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith("Setting " + name), e.getMessage());
    }
  }
}
