package org.otolith.formats.lowestoft;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The files of a Lowestoft set, with the names they usually go by and their standard codes. */
enum Part {
  LANDINGS(1, "la|caton"),
  CATCH(2, "cn|canum"),
  CATCH_WEIGHT(3, "cw|weca"),
  STOCK_WEIGHT(4, "sw|west"),
  NATURAL_MORTALITY(5, "nm|natmor"),
  MATURITY(6, "mo|matprop"),
  F_BEFORE_SPAWNING(7, "pf|fprop"),
  M_BEFORE_SPAWNING(8, "pm|mprop"),
  LANDED_FRACTION(0, "lf"),
  LANDED_WEIGHT(0, "lw"),
  DISCARD_WEIGHT(0, "dw"),
  SURVEYS(0, "survey|surveys|fleet|tun|tuning|ef");

  private final int code;
  private final String names;

  Part(int code, String names) {
    this.code = code;
    this.names = names;
  }

  /** By a word of the file's name, as in cn.dat or her-canum.txt. */
  static Optional<Part> named(String file) {
    List<String> words = List.of(file.toLowerCase(Locale.ROOT).split("[^a-z]+"));
    return Arrays.stream(values())
        .filter(part -> words.stream().anyMatch(word -> word.matches(part.names)))
        .findFirst();
  }

  static Optional<Part> coded(int code) {
    return Arrays.stream(values()).filter(part -> code > 0 && part.code == code).findFirst();
  }

  /** Whether the name is a usual one with nothing added: mo.dat, but not mo_raw.dat. */
  boolean isPlainName(String file) {
    return file.toLowerCase(Locale.ROOT).matches("(" + names + ")(\\.\\w+)?");
  }

  /** Whether it only adds a column that no model reads. */
  boolean isExtra() {
    return this == LANDED_FRACTION || this == LANDED_WEIGHT || this == DISCARD_WEIGHT;
  }

  boolean isShare() {
    return this == MATURITY
        || this == F_BEFORE_SPAWNING
        || this == M_BEFORE_SPAWNING
        || this == LANDED_FRACTION;
  }

  String usualName() {
    return names.split("[|]", -1)[0] + ".dat";
  }
}
