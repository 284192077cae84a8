package org.otolith.nodes.scaa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.otolith.nodes.NodeRuns.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.otolith.nodes.NodeRuns;
import org.otolith.nodes.scaa.SimulatedStock.Design;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.testing.SharedData;

/** The batch example's files are what the simulator makes. Its main method writes them again. */
public final class SeveralStocksTest {
  private static final Map<String, Design> DESIGNS =
      Map.of(
          "short-lived", new Design(25, 1, 5, 0.5, 0.8, 0.4, 1.2, 0.9, 0.4),
          "overfished", new Design(25, 1, 7, 0.25, 0.7, 0.3, 1.8, 0.7, 0.6),
          "long-lived", new Design(25, 1, 12, 0.12, 0.7, 0.3, 3, 0.25, 0.08));

  static List<String> names() {
    return DESIGNS.keySet().stream().sorted().toList();
  }

  private static Path file(String name) {
    return SharedData.project("test-workflows/several-stocks/data/" + name + ".dat");
  }

  private static SimulatedStock truth(String name) {
    return new SimulatedStock(DESIGNS.get(name), 1);
  }

  public static void main(String[] arguments) throws IOException {
    Table title =
        NodeRuns.csv("controls", "name,text\nasap_title,A SIMULATED stock: not real data");
    for (String name : names()) {
      Stock stock = truth(name).stock().with("controls", title);
      Files.writeString(file(name), AsapExport.text(stock, warning -> {}));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void fileHoldsTheSimulatedCatchAndItsFitFindsTheTrueStock(String name) {
    SimulatedStock truth = truth(name);
    Stock committed = NodeRuns.read(file(name));
    assertArrayEquals(
        truth.stock().table("catch").numbers("catch"), committed.table("catch").numbers("catch"));
    Stock fit = run("scaa", committed);
    assertEquals(List.of(), run("msy", fit).warnings());
    AsapAgreementTest.assertClose(truth.ssb(), fit.table("series").numbers("ssb"), 0.3);
  }
}
