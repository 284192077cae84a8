package org.otolith.formats.sheet;

import java.util.List;
import org.otolith.stock.Row;
import org.otolith.stock.check.Words;

/**
 * A column that Otolith knows.
 *
 * @param required whether a table must have the column
 * @param key whether it is among the columns that identify a row
 */
record Field(String name, Type type, boolean required, boolean key, List<String> synonyms) {
  /** What its cells may hold. */
  enum Type {
    TEXT,
    WHOLE,
    NUMBER,
    NOT_NEGATIVE,
    SHARE
  }

  static Field of(String name, Type type, String... synonyms) {
    return new Field(name, type, false, false, List.of(synonyms));
  }

  Field needed() {
    return new Field(name, type, true, key, synonyms);
  }

  Field identifying() {
    return new Field(name, type, required, true, synonyms);
  }

  boolean isText() {
    return type == Type.TEXT;
  }

  /** Refuses a value that the column cannot have. */
  void check(Row row, double value) {
    if (type == Type.WHOLE) {
      row.integer(name);
    }
    if (value < 0 && type != Type.NUMBER) {
      throw row.error(
          name,
          Words.number(value) + " is negative",
          "Correct it, or leave the cell empty if the value is unknown");
    }
    if (value > 1 && type == Type.SHARE) {
      throw row.error(
          name,
          Words.number(value) + " is above 1",
          "Give a share from 0 to 1, not a percentage or a code");
    }
  }
}
