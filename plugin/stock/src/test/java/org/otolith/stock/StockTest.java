package org.otolith.stock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.otolith.stock.Step.Role;

class StockTest {
  private static final Table ONE = Table.of(Column.ofNumbers("value", 1));
  private static final Table TWO = Table.of(Column.ofNumbers("value", 2));

  private static Stock after(
      Stock stock, String node, Role role, Set<String> reads, String... writes) {
    Map<String, Table> tables =
        Arrays.stream(writes).collect(Collectors.toMap(name -> name, name -> ONE));
    return stock
        .before(node, role)
        .with(
            new Step(
                node,
                role,
                Step.VERSION,
                Map.of(),
                reads,
                tables.keySet(),
                Map.of(),
                List.of(),
                true),
            tables);
  }

  private static Stock chain() {
    Stock stock = Stock.EMPTY.with("catch", ONE).with("samples", ONE);
    stock = after(stock, "scaa", Role.FIT, Set.of("catch", "indices"), "series", "recruitment");
    stock = after(stock, "msy", Role.ADVICE, Set.of("recruitment"), "status");
    return after(stock, "kobe", Role.ADVICE, Set.of("status"), "kobe");
  }

  @Test
  void replacingATableDropsEverythingDerivedFromIt() {
    assertEquals(Set.of("catch", "samples"), chain().with("catch", TWO).tables().keySet());
  }

  @Test
  void addingATableThatAStepMissedDropsItsResults() {
    assertEquals(
        Set.of("catch", "samples", "indices"), chain().with("indices", TWO).tables().keySet());
  }

  @Test
  void replacingAnUnreadTableDropsNothing() {
    assertEquals(chain().tables().keySet(), chain().with("samples", TWO).tables().keySet());
  }

  @Test
  void aNewFitTakesAllOfTheOldFitWithIt() {
    Stock stock = after(chain(), "vpa", Role.FIT, Set.of("catch"), "series");
    assertEquals(Set.of("catch", "samples", "series"), stock.tables().keySet());
    assertEquals("vpa", stock.fit().orElseThrow().node());
  }

  @Test
  void replacingOneResultKeepsItsSiblings() {
    Stock stock = after(chain(), "stock-recruit", Role.ADVICE, Set.of("series"), "recruitment");
    assertEquals(Set.of("catch", "samples", "series", "recruitment"), stock.tables().keySet());
    assertEquals(Set.of("series"), stock.fit().orElseThrow().writes());
  }

  @Test
  void aLaterStocksResultsAreNotJoinedToTablesThatTheyNeverSaw() {
    assertEquals(
        Set.of("indices", "catch", "samples"),
        Stock.EMPTY.with("indices", TWO).plus(chain()).tables().keySet());
    assertTrue(Stock.EMPTY.with("lengths", TWO).plus(chain()).has("kobe"));
  }

  @Test
  void aStepMayNotReplaceWhatItsOwnInputRestsOn() {
    assertThrows(
        InputException.class,
        () -> after(chain(), "loop", Role.PREPARE, Set.of("series"), "catch"));
  }

  @Test
  void otherSoftwaresSummaryCanSayThatItsFitFailed() {
    assertTrue(chain().converged());
    assertFalse(
        chain()
            .with(
                "summary",
                new TableBuilder().row().put("name", "converged").put("value", false).build())
            .converged());
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/b", "", "Catch", "a.b"})
  void aTablesNameCannotLeaveItsFolder(String name) {
    assertThrows(InputException.class, () -> Stock.EMPTY.with(name, ONE));
  }

  @Property(seed = "1", tries = 200)
  void noStepOutlivesAChangeToWhatItRead(@ForAll long seed) {
    Random random = new Random(seed);
    Stock stock = Stock.EMPTY;
    for (int i = 0; i < 30; i++) {
      int written = random.nextInt(8);
      Set<String> reads =
          IntStream.range(0, written)
              .filter(table -> random.nextInt(3) == 0)
              .mapToObj(table -> "t" + table)
              .collect(Collectors.toSet());
      stock = after(stock, "node" + i, Role.PREPARE, reads, "t" + written);
      List<Step> steps = stock.steps();
      for (int s = 0; s < steps.size(); s++) {
        for (Step later : steps.subList(s, steps.size())) {
          assertTrue(Collections.disjoint(steps.get(s).reads(), later.writes()));
        }
      }
    }
  }
}
