package org.otolith.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Finds the real stocks that lie beside the checkout, which may not be redistributed. */
public final class SharedData {
  private SharedData() {}

  /** A file or folder of this checkout. */
  public static Path project(String relative) {
    return Path.of(System.getProperty("otolith.root", ".")).toAbsolutePath().resolve(relative);
  }

  /**
   * A path under {@code ../shared/data}. Without that folder the test is skipped, or fails in CI.
   */
  public static Path path(String relative) {
    Path data =
        Path.of(System.getProperty("otolith.shared", project("../shared").toString()))
            .resolve("data")
            .normalize();
    boolean present = Files.isDirectory(data);
    if ("true".equals(System.getenv("CI"))) {
      Assertions.assertTrue(present, "CI needs the reference stocks in " + data);
    }
    Assumptions.assumeTrue(present, "Skipped: no reference stocks in " + data);
    return data.resolve(relative);
  }
}
