package org.otolith.numerics.sample;

/** A position with the potential and its gradient there. Its arrays are never changed. */
final class Point {
  final double[] position;
  final double[] gradient;
  final double potential;

  Point(Potential density, double[] position) {
    this.position = position;
    this.gradient = new double[position.length];
    this.potential = density.gradient(position, gradient);
  }

  boolean isFinite() {
    double sum = potential;
    for (double slope : gradient) {
      sum += slope;
    }
    return Double.isFinite(sum);
  }
}
