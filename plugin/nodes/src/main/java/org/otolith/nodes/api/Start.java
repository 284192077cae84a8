package org.otolith.nodes.api;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.otolith.stock.Table;

/**
 * Where a fit starts its search. It changes the path alone, never the objective or its priors.
 *
 * @param parameters the {@code parameters} table of an earlier fit; names it lacks start as usual
 * @param jitter how widely to scatter the start: 0 not at all, 0.1 a little, 1 widely
 */
public record Start(Optional<Table> parameters, double jitter, long seed) {
  /** From the node's own starting values. */
  public static final Start FRESH = new Start(Optional.empty(), 0, 0);

  /** The earlier fit's values by parameter name; empty for a fresh start. */
  public Map<String, Double> values() {
    return parameters.stream()
        .flatMap(table -> table.rows().stream())
        .filter(row -> row.has("value"))
        .collect(
            Collectors.toMap(row -> row.text("name"), row -> row.number("value"), (a, b) -> a));
  }
}
