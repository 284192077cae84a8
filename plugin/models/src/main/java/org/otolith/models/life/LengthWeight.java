package org.otolith.models.life;

/** Allometry: W = a·L^b. */
public record LengthWeight(double a, double b) {
  public double weightAt(double length) {
    return a * Math.pow(length, b);
  }
}
