package org.otolith.nodes.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.otolith.testing.SharedData;

/** A workflow must hold its own data to be exported, so some hold copies of another's. */
class ExampleDataTest {
  private static Map<String, String> files(String workflow) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files =
        Files.list(SharedData.project("test-workflows/" + workflow + "/data"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }

  @ParameterizedTest
  @CsvSource({
    "steepness-m-grid,catch-at-age",
    "korean-mackerel-m-profile,korean-mackerel-ages",
    "six-models,jack-mackerel"
  })
  void aCopyIsTheSameAsTheSimulatedOriginal(String copy, String original) throws IOException {
    assertFalse(files(copy).isEmpty());
    assertEquals(files(original), files(copy), "Copy the data of " + original + " to " + copy);
  }
}
