package org.otolith.knime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.otolith.nodes.Catalogue;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Settings;
import org.otolith.stock.Column;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

class ResultTest {
  private static final Node REPORT = Catalogue.node("report");
  private static final Stock STOCK =
      Stock.EMPTY.with("notes", Table.of(Column.ofNumbers("x", 0.1, 1.0 / 3)));
  private static final Result RESULT =
      new Result(
          REPORT,
          STOCK,
          new Settings(REPORT.declaration(), Map.of("title", "マサバ = 2026")),
          Map.of("report.html", "<p>one\n  two \\ 고등어</p>"));

  @Test
  void survivesSavingAndLoading(@TempDir Path folder) throws IOException {
    RESULT.save(folder);
    Result loaded = Result.load(REPORT, folder);
    assertEquals(STOCK, loaded.stock());
    assertEquals(RESULT.settings().texts(), loaded.settings().texts());
    assertEquals(RESULT.documents(), loaded.documents());
  }

  @Test
  void aDamagedStockIsALoadError(@TempDir Path folder) throws IOException {
    RESULT.save(folder);
    Files.writeString(folder.resolve("stock.zip"), "damaged");
    assertThrows(IOException.class, () -> Result.load(REPORT, folder));
  }

  @Test
  void aNodeWithNoPlotStillFillsItsImagePort() throws IOException {
    assertNotNull(ImageIO.read(new ByteArrayInputStream(RESULT.mainPlot())));
  }
}
