package org.otolith.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.otolith.stock.Column;
import org.otolith.stock.InputException;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

class OtolithTest {
  @Test
  void aProgramRunsANodeAndSavesItsStock(@TempDir Path folder) {
    Table atAge =
        Table.of(
            Column.ofNumbers("age", 1, 2),
            Column.ofNumbers("weight", 1, 1),
            Column.ofNumbers("maturity", 1, 1),
            Column.ofNumbers("m", 0.2, 0.2),
            Column.ofNumbers("f", 0.1, 0.1));
    Stock stock = Otolith.run("per-recruit", Stock.EMPTY.with("at_age", atAge), Map.of());
    // With nothing varying by age, SPR = (1 - exp(-M)) / (1 - exp(-M - F)).
    assertEquals(
        -Math.log(1 - (1 - Math.exp(-0.2)) / 0.4) - 0.2,
        stock.table("per_recruit_points").find("name", "f40").orElseThrow().number("f"),
        1e-8);
    Otolith.write(stock, folder.resolve("stock.zip"));
    assertEquals(stock, Otolith.read(folder.resolve("stock.zip")));
    assertThrows(
        InputException.class, () -> Otolith.run("per-recruit", List.of(stock, stock), Map.of()));
  }
}
