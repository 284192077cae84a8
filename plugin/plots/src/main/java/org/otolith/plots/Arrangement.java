package org.otolith.plots;

/** How a figure's panels are set out. Zero means "choose for me". */
record Arrangement(
    int fixedColumns, boolean sharedX, boolean sharedY, int fixedWidth, int fixedHeight) {
  static final Arrangement AUTOMATIC = new Arrangement(0, false, false, 0, 0);

  /** The most panels that 1, 2, 3, ... columns hold before another column is added. */
  private static final int[] CAPACITY = {1, 4, 12, 24, 40};

  Arrangement withColumns(int columns) {
    return new Arrangement(Math.max(1, columns), sharedX, sharedY, fixedWidth, fixedHeight);
  }

  Arrangement sharing(boolean x, boolean y) {
    return new Arrangement(fixedColumns, x, y, fixedWidth, fixedHeight);
  }

  Arrangement withSize(int width, int height) {
    if (width < 100 || height < 100) {
      throw new IllegalArgumentException("A figure is at least 100 pixels each way");
    }
    return new Arrangement(fixedColumns, sharedX, sharedY, width, height);
  }

  int columns(int panels) {
    if (fixedColumns > 0) {
      return Math.min(fixedColumns, panels);
    }
    if (panels == 3) {
      return 3;
    }
    int columns = 1;
    while (columns <= CAPACITY.length && panels > CAPACITY[columns - 1]) {
      columns++;
    }
    return columns;
  }

  int width(int panels) {
    if (fixedWidth > 0) {
      return fixedWidth;
    }
    return columns(panels) == 1 ? 720 : 900;
  }
}
