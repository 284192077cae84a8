package org.otolith.plots;

import java.util.List;

/** A closed shape, tinted and outlined. */
final class PolygonMark implements Mark {
  private static final double TINT = 0.25;
  private static final int ELLIPSE_SIDES = 72;

  private final double[] x;
  private final double[] y;

  PolygonMark(double[] x, double[] y) {
    this.x = x.clone();
    this.y = Mark.matching(y, x);
  }

  /** The contour of a bivariate normal distribution that holds the given probability. */
  static PolygonMark ellipse(
      double meanX, double meanY, double sdX, double sdY, double correlation, double probability) {
    double radius = Math.sqrt(-2 * StrictMath.log1p(-probability));
    double phase = StrictMath.acos(correlation);
    double[] x = new double[ELLIPSE_SIDES];
    double[] y = new double[ELLIPSE_SIDES];
    for (int i = 0; i < ELLIPSE_SIDES; i++) {
      double angle = 2 * Math.PI * i / ELLIPSE_SIDES;
      x[i] = meanX + radius * sdX * StrictMath.cos(angle);
      y[i] = meanY + radius * sdY * StrictMath.cos(angle + phase);
    }
    return new PolygonMark(x, y);
  }

  @Override
  public void extend(Extent alongX, Extent alongY) {
    PointMark.extend(x, y, alongX, alongY);
  }

  @Override
  public void paint(Frame frame, Style style) {
    Path path = new Path();
    for (int i = 0; i < x.length; i++) {
      double px = frame.x().at(x[i]);
      double py = frame.y().at(y[i]);
      if (!Double.isNaN(px + py)) {
        path.to(px, py);
        int next = (i + 1) % x.length;
        frame.occupy(px, py, frame.x().at(x[next]), frame.y().at(y[next]));
      }
    }
    frame.paint(path.close(), style.fill().faded(TINT));
    frame.paint(path, style.stroke(1));
  }

  @Override
  public List<Legend.Key> keys(Style style) {
    return Legend.Key.of(Legend.Swatch.AREA, style.withOpacity(TINT * style.opacity()));
  }
}
