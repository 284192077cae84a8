package org.otolith.nodes.scaa;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.testing.SharedData;

/** The reference assessments, with what ASAP3 made of them. */
final class AsapStocks {
  static final List<String> ALL =
      List.of(
          "simple",
          "yellowtail",
          "pollock",
          "bluefish",
          "atlantic-herring",
          "snema-winter-flounder",
          "variant-pollock-constants-bycatch",
          "variant-yellowtail-all-priors",
          "variant-yellowtail-fleet-ages",
          "variant-yellowtail-no-devs",
          "variant-yellowtail-timing-qwalk");

  private AsapStocks() {}

  static Stock read(String folder) {
    try (Stream<Path> files = Files.list(SharedData.path("asap3/" + folder))) {
      return NodeRuns.read(
          files
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".dat"))
              .findFirst()
              .orElseThrow());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table expected(String folder, String table) {
    return NodeRuns.expected("asap3/" + folder + "/expected/" + table + ".csv");
  }
}
