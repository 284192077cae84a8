package org.otolith.formats.sheet;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says about files that would otherwise be ambiguous.
 *
 * @param encoding for text that is not marked as Unicode; empty to work it out
 */
public record ReadOptions(Optional<Charset> encoding, Decimal decimal) {
  public static final ReadOptions AUTO = new ReadOptions(Optional.empty(), Decimal.AUTO);

  /** The decimal mark. */
  public enum Decimal {
    AUTO,
    POINT,
    COMMA
  }
}
