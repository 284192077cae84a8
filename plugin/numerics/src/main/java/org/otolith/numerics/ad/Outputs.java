package org.otolith.numerics.ad;

/** Takes the named quantities that a model derives. They cost nothing until they are asked for. */
@FunctionalInterface
public interface Outputs {
  /** Discards everything. */
  Outputs NONE = (name, values) -> {};

  /** Keeps one number, or a vector, under a name not used before. */
  void report(String name, Var... values);
}
