package org.otolith.formats.lowestoft;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.otolith.formats.FileSet;
import org.otolith.formats.sheet.Encodings;
import org.otolith.formats.sheet.ReadOptions;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** Reads a Lowestoft file set into Otolith's tables. */
public final class Lowestoft {
  private final Map<Part, Quantity> parts = new EnumMap<>(Part.class);
  private final Consumer<String> warnings;

  private Lowestoft(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Whether a file begins as Lowestoft files do, or has exactly the name of one. */
  public static boolean isPart(FileSet files, String name) {
    return Members.isPart(files, name);
  }

  /** Reads the files that an index file lists or, without one, all those in the set. */
  public static Map<String, Table> read(
      FileSet files, Optional<String> chosen, ReadOptions options, Consumer<String> warnings) {
    Lowestoft set = new Lowestoft(warnings);
    Surveys surveys = new Surveys(warnings);
    for (Map.Entry<String, Part> file : new Members(files, chosen, warnings).parts().entrySet()) {
      String name = file.getKey();
      Part part = file.getValue();
      if (part == Part.LANDINGS) {
        warnings.accept(
            "The Lowestoft file of total landings is not used: the catch is summed from numbers and"
                + " weights at age.");
        continue;
      }
      // Only a survey's name, never a title, needs the right encoding.
      String text =
          Encodings.parse(
              files.bytes(name),
              files.label(name),
              options,
              warnings,
              whole -> whole.replaceFirst("^[^\r\n]*", ""));
      if (part == Part.SURVEYS) {
        surveys.add(text, files.label(name));
      } else {
        set.add(part, text, files.label(name));
      }
    }
    Map<String, Table> tables = set.tables(files.label(""));
    surveys.putInto(tables);
    return tables;
  }

  private void add(Part part, String text, String file) {
    attempt(part, () -> parts.put(part, new Quantity(text, file, part.isShare())));
  }

  /** A fault in a file that no model needs costs only that file. */
  private void attempt(Part part, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      if (!part.isExtra()) {
        throw e;
      }
      parts.remove(part);
      warnings.accept("A file that no model needs was left out. " + e.getMessage());
    }
  }

  private Quantity required(Part part, String folder) {
    Quantity quantity = parts.get(part);
    if (quantity == null) {
      throw InputException.at(
          folder + part.usualName(),
          "the Lowestoft set lacks this file, of "
              + part.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          "Put it beside the others");
    }
    return quantity;
  }

  private Map<String, Table> tables(String folder) {
    Quantity catches = required(Part.CATCH, folder);
    Span years = required(Part.STOCK_WEIGHT, folder).years();
    required(Part.NATURAL_MORTALITY, folder);
    required(Part.MATURITY, folder);
    for (Part part : List.copyOf(parts.keySet())) {
      attempt(part, () -> required(part, folder).checkCovers(catches));
    }
    TableBuilder atAge = new TableBuilder();
    TableBuilder biology = new TableBuilder();
    for (int year = years.first(); year <= years.last(); year++) {
      for (int age = catches.ages().first(); age <= catches.ages().last(); age++) {
        if (catches.years().contains(year)) {
          atAge.row().put("year", year).put("age", age).put("value", catches.at(year, age));
          put(atAge, "landed_fraction", Part.LANDED_FRACTION, year, age);
        }
        putBiology(biology.row().put("year", year).put("age", age), year, age);
      }
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("catch_at_age", atAge.build());
    tables.put("biology", biology.build());
    return tables;
  }

  private void putBiology(TableBuilder row, int year, int age) {
    put(row, "weight", Part.STOCK_WEIGHT, year, age);
    put(row, "maturity", Part.MATURITY, year, age);
    put(row, "m", Part.NATURAL_MORTALITY, year, age);
    put(row, "catch_weight", Part.CATCH_WEIGHT, year, age);
    put(row, "landed_weight", Part.LANDED_WEIGHT, year, age);
    put(row, "discard_weight", Part.DISCARD_WEIGHT, year, age);
    double ofF = value(Part.F_BEFORE_SPAWNING, year, age);
    double ofM = value(Part.M_BEFORE_SPAWNING, year, age);
    row.put("spawn_time", ofF);
    if (Math.abs(ofM - ofF) > 0) {
      // exp(-pf F - pm M) = exp(-pf Z) exp(-(pm - pf) M), so one spawning time still gives the SSB.
      row.put(
          "ssb_weight",
          value(Part.STOCK_WEIGHT, year, age)
              * Math.exp(-(ofM - ofF) * value(Part.NATURAL_MORTALITY, year, age)));
      warnings.accept(
          "The shares of F and of M before spawning differ. spawn_time is that of F, and ssb_weight"
              + " carries the difference, so SSB is exact while M stays as in the files.");
    }
  }

  private double value(Part part, int year, int age) {
    Quantity quantity = parts.get(part);
    return quantity == null ? 0 : quantity.at(year, age);
  }

  private void put(TableBuilder row, String column, Part part, int year, int age) {
    if (parts.containsKey(part)) {
      row.put(column, value(part, year, age));
    }
  }
}
