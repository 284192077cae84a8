package org.otolith.plots;

/** The symbol that stands for a point. */
public enum Marker {
  CIRCLE,
  TRIANGLE,
  SQUARE,
  DIAMOND,
  /** An open circle. */
  RING,
  /** A diagonal cross, as for a run that failed. */
  CROSS,
  /** A star, as for the best or the last. */
  STAR;

  private static final double[] TRIANGLE_RADII = {1.35, 1.35, 1.35};
  private static final double[] DIAMOND_RADII = {1.3, 1.3, 1.3, 1.3};
  private static final double[] STAR_RADII = {1.7, .7, 1.7, .7, 1.7, .7, 1.7, .7, 1.7, .7};

  /** Adds the symbol, with about the area of a circle of radius r. */
  void trace(Path path, double x, double y, double r) {
    switch (this) {
      case CIRCLE, RING -> path.circle(x, y, r);
      case SQUARE -> path.rectangle(x - 0.9 * r, y - 0.9 * r, x + 0.9 * r, y + 0.9 * r);
      case CROSS -> path.segment(x - r, y - r, x + r, y + r).segment(x - r, y + r, x + r, y - r);
      case TRIANGLE -> radial(path, x, y, r, TRIANGLE_RADII);
      case DIAMOND -> radial(path, x, y, r, DIAMOND_RADII);
      case STAR -> radial(path, x, y, r, STAR_RADII);
    }
  }

  Pen pen(Colour colour, double opacity) {
    return switch (this) {
      case RING -> Pen.stroke(colour, 1.2).faded(opacity);
      case CROSS -> Pen.stroke(colour, 1.6).faded(opacity);
      default -> Pen.fill(colour).faded(opacity);
    };
  }

  private static void radial(Path path, double x, double y, double r, double[] radii) {
    path.lift();
    for (int i = 0; i < radii.length; i++) {
      double angle = 2 * Math.PI * i / radii.length;
      path.to(x + r * radii[i] * StrictMath.sin(angle), y - r * radii[i] * StrictMath.cos(angle));
    }
    path.close();
  }
}
