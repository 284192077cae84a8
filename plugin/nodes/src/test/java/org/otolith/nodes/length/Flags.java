package org.otolith.nodes.length;

/** Settings written on one line. */
public final class Flags {
  private Flags() {}

  /** Name, value, name, value, from texts such as "ages 6 m 0.2". Later ones win. */
  public static String[] of(String... texts) {
    return String.join(" ", texts).strip().split("\\s+");
  }
}
