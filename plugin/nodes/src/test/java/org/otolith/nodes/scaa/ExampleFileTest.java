package org.otolith.nodes.scaa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.otolith.nodes.NodeRuns.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.otolith.formats.asap.AsapFile;
import org.otolith.nodes.NodeRuns;
import org.otolith.nodes.scaa.SimulatedStock.Design;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.testing.SharedData;

/** The example workflow's file is what the simulator makes. Its main method writes it again. */
public final class ExampleFileTest {
  private static final Path FILE =
      SharedData.project("test-workflows/catch-at-age/data/simulated.dat");
  private static final SimulatedStock TRUTH = new SimulatedStock(Design.EXAMPLE, 2);

  private static String text() {
    Table title =
        NodeRuns.csv("controls", "name,text\nasap_title,A SIMULATED stock: not real data");
    return AsapExport.text(TRUTH.stock().with("controls", title), warning -> {});
  }

  public static void main(String[] arguments) throws IOException {
    Files.writeString(FILE, text());
  }

  @Test
  void fileIsWhatTheSimulatorMakes() {
    Stock committed = NodeRuns.read(FILE);
    Stock made = Stocks.of(AsapFile.read(text(), "made.dat", warning -> {}));
    for (String table : List.of("catch", "catch_at_age", "indices", "index_at_age", "biology")) {
      assertEquals(made.table(table), committed.table(table), table);
    }
    // Starting values come from exp and log, whose last digit differs between machines.
    assertArrayEquals(
        made.table("controls").numbers("value"),
        committed.table("controls").numbers("value"),
        1e-6);
  }

  @Test
  void fitFindsTheTrueStockWithNoWarning() {
    Stock fit = run("scaa", NodeRuns.read(FILE));
    assertEquals(List.of(), fit.warnings());
    AsapAgreementTest.assertClose(TRUTH.ssb(), fit.table("series").numbers("ssb"), 0.2);
  }
}
