package org.otolith.models.key;

/** A way to tell ages from lengths. */
@FunctionalInterface
public interface Key {
  /** The ages of one year's measured fish, given as counts by length class. */
  Ageing apply(double[] measured);
}
