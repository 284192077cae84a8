package org.otolith.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.otolith.stock.InputException;

class DestinationTest {
  private static final byte[] TEXT = "text".getBytes(StandardCharsets.UTF_8);

  @TempDir private Path parent;

  private Path write(Map<String, byte[]> files) {
    Destination.writeFolder(parent.resolve("out"), Destination.markedAsRun(files));
    return parent.resolve("out");
  }

  private List<String> everything() throws IOException {
    try (Stream<Path> all = Files.walk(parent)) {
      return all.filter(Files::isRegularFile)
          .map(path -> parent.relativize(path).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  @Test
  void oldOutputGoesAndTheUsersFilesStay() throws IOException {
    Files.writeString(write(Map.of("a/old.csv", TEXT)).resolve("a/notes.txt"), "mine");
    write(Map.of("new.csv", TEXT));
    assertEquals(List.of("out/a/notes.txt", "out/new.csv", "out/run.json"), everything());
  }

  @Test
  void someoneElsesFolderIsLeftAlone() throws IOException {
    Files.writeString(Files.createDirectory(parent.resolve("out")).resolve("run.json"), "{}");
    assertThrows(InputException.class, () -> write(Map.of("new.csv", TEXT)));
    assertEquals(List.of("out/run.json"), everything());
  }

  @Test
  void aWriteThatFailsHalfWayLeavesTheEarlierOutputWhole() throws IOException {
    write(Map.of("old.csv", TEXT));
    // One path cannot be both a file and a folder, so the second of these fails.
    assertThrows(
        UncheckedIOException.class, () -> write(new TreeMap<>(Map.of("a", TEXT, "a/b", TEXT))));
    assertEquals(List.of("out/old.csv", "out/run.json"), everything());
  }

  @Test
  void whatAKilledRunLeftIsPutRightByTheNext() throws IOException {
    Files.writeString(write(Map.of("old.csv", TEXT)).resolve("notes.txt"), "mine");
    Files.move(parent.resolve("out"), parent.resolve(".out.otolith-old"));
    Files.writeString(
        Files.createDirectory(parent.resolve(".out.otolith-new-999999999-1")).resolve("half.csv"),
        "");
    write(Map.of("new.csv", TEXT));
    assertEquals(List.of("out/new.csv", "out/notes.txt", "out/run.json"), everything());
  }
}
