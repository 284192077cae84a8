package org.otolith.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.otolith.stock.InputException;

/** Writes output whole or not at all: it is built beside its place, and then renamed into it. */
public final class Destination {
  /** The file that marks, and lists, the output of a workflow run. */
  public static final String RUN_FILE = "run.json";

  private static final String RUN_FORMAT = "otolith-run";

  private Destination() {}

  /** Replaces one file. */
  public static void writeFile(Path file, byte[] bytes) {
    if (Files.isDirectory(file)) {
      throw InputException.at(file.toString(), "it is a folder", "Name a file");
    }
    try {
      Path target = prepare(file);
      Path staged =
          sibling(
              target,
              "new-" + ProcessHandle.current().pid() + "-" + Thread.currentThread().getId());
      try {
        Files.write(staged, bytes);
        Files.move(
            staged, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(staged);
      }
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }

  /** Replaces a folder of Otolith's own. Files that the user put in it are kept. */
  public static void writeFolder(Path folder, Map<String, byte[]> files) {
    try {
      Path target = prepare(folder);
      Set<String> owned = ownedFiles(folder);
      Path staged =
          sibling(
              target,
              "new-" + ProcessHandle.current().pid() + "-" + Thread.currentThread().getId());
      try {
        Files.createDirectory(staged);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          Files.write(inside(staged, file.getKey()), file.getValue());
        }
        keepUsersFiles(target, owned, staged);
        swap(staged, target);
      } finally {
        delete(staged);
      }
    } catch (IOException e) {
      throw Failures.writing(folder, e);
    }
  }

  /** These files, with the one that marks them as the output of a workflow run. */
  public static Map<String, byte[]> markedAsRun(Map<String, byte[]> files) {
    Map<String, byte[]> marked = new LinkedHashMap<>(files);
    marked.put(
        RUN_FILE,
        Json.write(
            out -> {
              out.writeStringField("format", RUN_FORMAT);
              Json.writeTexts(out, "files", files.keySet());
            }));
    return marked;
  }

  /** Refuses a place that is not free, empty or Otolith's own. Call it before long work. */
  public static void check(Path folder) {
    try {
      ownedFiles(folder);
    } catch (IOException e) {
      throw Failures.writing(folder, e);
    }
  }

  private static Set<String> ownedFiles(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return Set.of();
    }
    if (!Files.isDirectory(folder)) {
      throw InputException.at(
          folder.toString(), "it is a file, not a folder", "Choose a new or empty folder");
    }
    Set<String> owned = new HashSet<>();
    FileSet files = FileSet.folder(folder);
    try {
      if (files.names().contains(Manifest.FILE)) {
        Manifest manifest = Manifest.parse(files.bytes(Manifest.FILE), Manifest.FILE);
        manifest.tables().forEach(table -> owned.add(table.file()));
        owned.addAll(manifest.attachments());
        owned.add(Manifest.FILE);
      } else if (files.names().contains(RUN_FILE)
          && Json.parse(files.bytes(RUN_FILE)).get("format").text().equals(RUN_FORMAT)) {
        owned.addAll(Json.parse(files.bytes(RUN_FILE)).get("files").texts());
        owned.add(RUN_FILE);
      }
    } catch (InputException | IllegalArgumentException e) {
      owned.clear();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (owned.isEmpty() && entries.findAny().isPresent()) {
        throw InputException.at(
            folder.toString(),
            "it holds files that this Otolith did not write, so it is left as it is",
            "Choose a new or empty folder");
      }
    }
    return owned;
  }

  /** The real place to write, with what a killed run left beside it put right. */
  private static Path prepare(Path path) throws IOException {
    Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
    Path parent = Files.createDirectories(target.resolveSibling(""));
    Path old = sibling(target, "old");
    if (Files.exists(old) && !Files.exists(target)) {
      Files.move(old, target);
    }
    Pattern abandoned =
        Pattern.compile(
            Pattern.quote(String.valueOf(sibling(target, "new-").getFileName()))
                + "(\\d{1,10})-\\d+");
    try (Stream<Path> entries = Files.list(parent)) {
      for (Path entry : entries.toList()) {
        Matcher name = abandoned.matcher(String.valueOf(entry.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          delete(entry);
        }
      }
    }
    return target;
  }

  private static Path sibling(Path target, String suffix) {
    return target.resolveSibling("." + target.getFileName() + ".otolith-" + suffix);
  }

  private static Path inside(Path folder, String relative) throws IOException {
    Path file = folder.resolve(relative).normalize();
    if (!file.startsWith(folder)) {
      throw new IllegalArgumentException(relative + " lies outside the output folder");
    }
    Files.createDirectories(file.resolveSibling(""));
    return file;
  }

  private static void keepUsersFiles(Path target, Set<String> owned, Path staged)
      throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    try (Stream<Path> all = Files.walk(target)) {
      for (Path file :
          all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)).toList()) {
        String relative =
            target.relativize(file).toString().replace(target.getFileSystem().getSeparator(), "/");
        if (!owned.contains(relative)
            && !Files.exists(staged.resolve(relative), LinkOption.NOFOLLOW_LINKS)) {
          Files.copy(
              file,
              inside(staged, relative),
              LinkOption.NOFOLLOW_LINKS,
              StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
  }

  private static void swap(Path staged, Path target) throws IOException {
    Path old = sibling(target, "old");
    delete(old);
    if (Files.exists(target)) {
      Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
    }
    try {
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.exists(old)) {
        Files.move(old, target);
      }
      throw e;
    }
    delete(old);
  }

  /** Deletes a file or a whole folder, following no links. */
  public static void delete(Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> all = Files.walk(path)) {
        for (Path entry : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(entry);
        }
      }
    }
  }
}
