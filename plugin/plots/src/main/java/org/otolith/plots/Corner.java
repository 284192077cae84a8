package org.otolith.plots;

/** A corner of a panel, for a note. */
public enum Corner {
  TOP_LEFT,
  TOP_RIGHT,
  BOTTOM_LEFT,
  BOTTOM_RIGHT;

  static Corner of(boolean top, boolean left) {
    if (top) {
      return left ? TOP_LEFT : TOP_RIGHT;
    }
    return left ? BOTTOM_LEFT : BOTTOM_RIGHT;
  }

  boolean isTop() {
    return this == TOP_LEFT || this == TOP_RIGHT;
  }

  boolean isLeft() {
    return this == TOP_LEFT || this == BOTTOM_LEFT;
  }
}
