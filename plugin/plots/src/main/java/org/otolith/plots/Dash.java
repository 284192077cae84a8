package org.otolith.plots;

import java.util.List;

/** A line's pattern, which tells series apart where colour cannot. */
enum Dash {
  SOLID(List.of()),
  DASHED(List.of(7, 4)),
  DOTTED(List.of(2, 3)),
  DASH_DOT(List.of(9, 3, 2, 3)),
  LONG(List.of(14, 4));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<Integer> lengths;

  Dash(List<Integer> lengths) {
    this.lengths = lengths;
  }

  /** Pixels on, off, on, and so on. */
  List<Integer> lengths() {
    return lengths;
  }
}
