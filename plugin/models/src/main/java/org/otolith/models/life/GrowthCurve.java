package org.otolith.models.life;

/** Von Bertalanffy growth: L = linf·(1 − exp(−k·(age − t0))). */
public record GrowthCurve(double linf, double k, double t0) {
  public double lengthAt(double age) {
    return -linf * Math.expm1(-k * (age - t0));
  }
}
