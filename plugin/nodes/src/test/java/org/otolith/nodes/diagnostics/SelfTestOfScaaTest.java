package org.otolith.nodes.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.otolith.nodes.NodeRuns.run;

import org.junit.jupiter.api.Test;
import org.otolith.nodes.NodeRuns;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.testing.SharedData;

/** The catch-at-age model finds the stock from which its data were drawn. */
class SelfTestOfScaaTest {
  @Test
  void theLastSsbIsUnbiased() {
    Stock fitted =
        run(
            "scaa",
            NodeRuns.read(SharedData.project("test-workflows/catch-at-age/data/simulated.dat")));
    Row ssb = run("self-test", fitted, "runs", "100").table("self_test_summary").row(0);
    assertEquals(100, ssb.integer("runs"));
    assertEquals(0, ssb.number("last_bias"), 0.05);
    assertTrue(ssb.number("last_coverage") >= 0.85, ssb.text("last_coverage"));
  }
}
