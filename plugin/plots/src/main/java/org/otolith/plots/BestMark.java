package org.otolith.plots;

import java.util.List;

/** A white star with a dark outline, which shows on any colour. */
record BestMark(double x, double y) implements Mark {
  @Override
  public void extend(Extent alongX, Extent alongY) {
    PointMark.extend(new double[] {x}, new double[] {y}, alongX, alongY);
  }

  @Override
  public void paint(Frame frame, Style style) {
    Path star = new Path();
    Marker.STAR.trace(star, frame.x().at(x), frame.y().at(y), 5 * style.weight());
    frame.paint(star, Pen.fill(Colour.WHITE));
    frame.paint(star, style.stroke(1.2));
  }

  @Override
  public List<Legend.Key> keys(Style style) {
    return Double.isFinite(x + y)
        ? Legend.Key.of(Legend.Swatch.POINT, style.withMarker(Marker.STAR).withWeight(1.2))
        : List.of();
  }
}
