package org.otolith.formats;

import java.util.Map;
import java.util.Optional;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;

/**
 * What a path held: a saved Stock with its steps, or plain tables.
 *
 * @param tables by name; a name such as {@code biology.weight} is one column of a table
 * @param files the SHA-256 of each file that was read
 */
public record Found(Optional<Stock> saved, Map<String, Table> tables, Map<String, String> files) {
  static Found of(Stock saved) {
    return new Found(Optional.of(saved), Map.of(), Map.of());
  }

  static Found of(Map<String, Table> tables, FileSet files) {
    return new Found(Optional.empty(), tables, files.checksums());
  }
}
