package org.otolith.stock;

import java.util.Optional;

/** Named tables to read from. */
@FunctionalInterface
public interface Tables {
  Optional<Table> find(String name);

  default boolean has(String name) {
    return find(name).isPresent();
  }

  /** The table, or an {@link InputException} that says it is missing. */
  default Table table(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "The stock has no table "
                        + name
                        + ". Add it with Read Stock or Table to Stock, or run the node that makes"
                        + " it."));
  }
}
