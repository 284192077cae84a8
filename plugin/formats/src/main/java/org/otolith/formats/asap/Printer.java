package org.otolith.formats.asap;

import java.util.List;

/** Writes the fields as text, each under a comment, with numbers that read back exactly. */
final class Printer {
  private static final double LARGEST_PLAIN = 1e15;

  private Printer() {}

  static String print(Contents file) {
    StringBuilder text = new StringBuilder("# ASAP VERSION 3.0\n# ");
    text.append(oneLine(file.title)).append("\n# Written by Otolith\n#\n");
    for (Field field : Field.values()) {
      text.append("# ").append(field.label()).append('\n');
      double[] values = file.all(field);
      int rowLength = file.rowLength(field);
      for (int i = 0; i < values.length; i++) {
        text.append(number(values[i])).append((i + 1) % rowLength == 0 ? '\n' : ' ');
      }
    }
    text.append("######\n###### FINIS ######\n");
    names(text, "Fleet Names", file.fleetNames);
    names(text, "Survey Names", file.indexNames);
    return text.append("#\n").toString();
  }

  private static void names(StringBuilder text, String heading, List<String> names) {
    text.append("# ").append(heading).append('\n');
    names.forEach(name -> text.append("#$").append(oneLine(name)).append('\n'));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R", " ");
  }

  private static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
