package org.otolith.plots;

import java.util.Arrays;

/** Lines and circles in pixels, built up and then painted once. A NaN coordinate lifts the pen. */
final class Path {
  /** What a canvas does with each piece. */
  interface Tracer {
    void move(double x, double y);

    void line(double x, double y);

    void circle(double x, double y, double radius);

    void close();
  }

  // Each piece is x, y and either one of these codes or a circle's radius.
  private static final double MOVE = -1;
  private static final double LINE = -2;
  private static final double CLOSE = -3;

  private double[] pieces = new double[48];
  private int size;
  private boolean down;

  /** Continues the line to the point, or starts one there if the pen is up. */
  Path to(double x, double y) {
    if (Double.isNaN(x + y)) {
      return lift();
    }
    add(x, y, down ? LINE : MOVE);
    down = true;
    return this;
  }

  Path lift() {
    down = false;
    return this;
  }

  Path close() {
    if (down) {
      add(0, 0, CLOSE);
    }
    return lift();
  }

  Path segment(double x1, double y1, double x2, double y2) {
    return Double.isNaN(x1 + y1 + x2 + y2) ? this : lift().to(x1, y1).to(x2, y2).lift();
  }

  Path rectangle(double x1, double y1, double x2, double y2) {
    if (Double.isNaN(x1 + y1 + x2 + y2)) {
      return this;
    }
    return lift().to(x1, y1).to(x2, y1).to(x2, y2).to(x1, y2).close();
  }

  Path circle(double x, double y, double radius) {
    if (radius > 0 && !Double.isNaN(x + y)) {
      add(x, y, radius);
    }
    return lift();
  }

  boolean isEmpty() {
    return size == 0;
  }

  void trace(Tracer tracer) {
    for (int i = 0; i < size; i += 3) {
      double code = pieces[i + 2];
      if (code == MOVE) {
        tracer.move(pieces[i], pieces[i + 1]);
      } else if (code == LINE) {
        tracer.line(pieces[i], pieces[i + 1]);
      } else if (code == CLOSE) {
        tracer.close();
      } else {
        tracer.circle(pieces[i], pieces[i + 1], code);
      }
    }
  }

  private void add(double x, double y, double code) {
    if (size == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * size);
    }
    pieces[size++] = x;
    pieces[size++] = y;
    pieces[size++] = code;
  }
}
