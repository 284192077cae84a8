package org.otolith.advice;

/**
 * The multiple of a fishing pattern that meets some aim, or the reason why none does.
 *
 * @param value NaN if there is none
 * @param whyNone a clause in plain words; empty if there is one
 */
public record Multiplier(double value, String whyNone) {
  public static Multiplier of(double value) {
    return new Multiplier(value, "");
  }

  public static Multiplier none(String why) {
    return new Multiplier(Double.NaN, why);
  }

  public boolean exists() {
    return !Double.isNaN(value);
  }
}
