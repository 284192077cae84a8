package org.otolith.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that has run to its end. */
record Command(int status, String output) {
  static Command run(Path scratch, List<String> words) throws IOException, InterruptedException {
    Path log = Files.createTempFile(scratch, "output", ".txt");
    Process process =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(20, TimeUnit.MINUTES), () -> "Did not end: " + words);
    } finally {
      process.destroyForcibly();
    }
    return new Command(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
  }

  Command assertSucceeded() {
    assertEquals(0, status, output);
    return this;
  }
}
