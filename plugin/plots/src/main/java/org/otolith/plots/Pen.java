package org.otolith.plots;

/** How a path is painted: filled if the width is zero, otherwise stroked. */
record Pen(Colour colour, double opacity, double width, Dash dash) {
  static Pen fill(Colour colour) {
    return new Pen(colour, 1, 0, Dash.SOLID);
  }

  static Pen stroke(Colour colour, double width) {
    return new Pen(colour, 1, width, Dash.SOLID);
  }

  Pen faded(double share) {
    return new Pen(colour, opacity * share, width, dash);
  }

  boolean fills() {
    return width == 0;
  }
}
