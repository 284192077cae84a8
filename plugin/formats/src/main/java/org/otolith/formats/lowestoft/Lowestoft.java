package org.otolith.formats.lowestoft;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.otolith.formats.FileSet;
import org.otolith.formats.sheet.Encodings;
import org.otolith.formats.sheet.ReadOptions;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** Reads a Lowestoft file set into Otolith's tables. */
public final class Lowestoft {
  private static final String TITLE = "(?s)[^\r\n]*+\\R\\s*+";
  private static final String REST = "[^\r\n]*+\\R\\s*+";
  private static final String YEARS = "\\d{4}[ \t,]++\\d{4}\\b";
  private static final Pattern QUANTITY =
      Pattern.compile(TITLE + "\\d[ \t,]++(\\d{1,3})\\b" + REST + YEARS);
  private static final Pattern TUNING =
      Pattern.compile(TITLE + "\\d{1,3}[ \t,]*+\\R\\s*+" + REST + YEARS);
  private static final Pattern INDEX =
      Pattern.compile(
          TITLE + "\\d([ \t,]++\\d)?[ \t]*+\\R\\s*+(\\S*[A-Za-z]\\S*\\.\\w{3}\\s++){4}");
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i).*\\.(dat|txt|ind|idx|low|prn)|[^.]*");

  private final Map<Part, Quantity> parts = new EnumMap<>(Part.class);
  private final Consumer<String> warnings;

  private Lowestoft(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Whether a file begins as Lowestoft files do, or has exactly the name of one. */
  public static boolean isPart(FileSet files, String name) {
    if (!FILE_NAME.matcher(name).matches()) {
      return false;
    }
    String head = head(files, name);
    return Stream.of(QUANTITY, TUNING, INDEX).anyMatch(pattern -> pattern.matcher(head).lookingAt())
        || Arrays.stream(Part.values()).anyMatch(part -> part.usualName().equalsIgnoreCase(name));
  }

  private static String head(FileSet files, String name) {
    // Dropping zero bytes is decoding enough to recognise UTF-16 too.
    return new String(files.head(name, 2000), StandardCharsets.ISO_8859_1).replace("\0", "");
  }

  /** Reads the files that an index file lists or, without one, all those in the set. */
  public static Map<String, Table> read(
      FileSet files, Optional<String> chosen, ReadOptions options, Consumer<String> warnings) {
    Lowestoft set = new Lowestoft(warnings);
    Surveys surveys = new Surveys(warnings);
    for (Map.Entry<String, Part> file : sorted(files, chosen, warnings).entrySet()) {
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
        set.parts.put(part, new Quantity(text, files.label(name), part.isShare()));
      }
    }
    Map<String, Table> tables = set.tables(files.label(""));
    surveys.putInto(tables);
    return tables;
  }

  /** The files to read, each with the part that it plays. */
  private static Map<String, Part> sorted(
      FileSet files, Optional<String> chosen, Consumer<String> warnings) {
    Map<Part, List<String>> rivals = new EnumMap<>(Part.class);
    for (String name : members(files, chosen)) {
      partOf(files, name)
          .ifPresentOrElse(
              part -> rivals.computeIfAbsent(part, key -> new ArrayList<>()).add(name),
              () ->
                  warnings.accept(
                      name
                          + " was not read: neither its name nor its code says which Lowestoft file"
                          + " it is."));
    }
    Map<String, Part> sorted = new LinkedHashMap<>();
    rivals.forEach(
        (part, names) -> {
          if (part == Part.SURVEYS || part == Part.LANDINGS || names.size() == 1) {
            names.forEach(name -> sorted.put(name, part));
          } else {
            String best = preferred(files, part, names, chosen);
            sorted.put(best, part);
            warnings.accept(
                best
                    + " was read, and not "
                    + names.stream()
                        .filter(name -> !name.equals(best))
                        .collect(Collectors.joining(", "))
                    + ", which seem to hold the same quantity. To read one of those instead, give"
                    + " it as the source.");
          }
        });
    return sorted;
  }

  private static Optional<Part> partOf(FileSet files, String name) {
    String head = head(files, name);
    if (TUNING.matcher(head).lookingAt()) {
      return Optional.of(Part.SURVEYS);
    }
    Matcher codes = QUANTITY.matcher(head);
    return Part.named(name)
        .or(
            () ->
                codes.lookingAt()
                    ? Part.coded(Integer.parseInt(codes.group(1)))
                    : Optional.empty());
  }

  /**
   * Of several files for one part, the one that the user gave, or else the one with the plain name.
   */
  private static String preferred(
      FileSet files, Part part, List<String> names, Optional<String> chosen) {
    if (chosen.filter(names::contains).isPresent()) {
      return chosen.get();
    }
    List<String> plain = names.stream().filter(part::isPlainName).toList();
    if (plain.isEmpty()) {
      // Files of landings or discards carry the same code as those of the catch.
      plain = names.stream().filter(name -> Part.named(name).isPresent()).toList();
    }
    if (plain.size() != 1) {
      throw InputException.at(
          files.label(names.get(1)),
          "both it and " + files.label(names.get(0)) + " seem to be " + part.usualName(),
          "Give the one that you mean as the source, or name it "
              + part.usualName()
              + ". Keep one stock in a folder");
    }
    return plain.get(0);
  }

  private static List<String> members(FileSet files, Optional<String> chosen) {
    Predicate<String> isIndex = name -> INDEX.matcher(head(files, name)).lookingAt();
    List<String> all =
        files.names().stream().filter(name -> isPart(files, name) && !isIndex.test(name)).toList();
    if (chosen.filter(isIndex).isEmpty()) {
      return all;
    }
    Set<String> listed =
        new String(files.bytes(chosen.get()), StandardCharsets.ISO_8859_1)
            .lines()
            .map(line -> line.strip().replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    return all.stream().filter(name -> listed.contains(name.toLowerCase(Locale.ROOT))).toList();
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
    parts.forEach(
        (part, quantity) -> {
          boolean covers =
              quantity.years().contains(catches.years().first())
                  && quantity.years().contains(catches.years().last());
          if (!covers || !quantity.ages().equals(catches.ages())) {
            throw InputException.at(
                quantity.file() + ", lines 3 and 4",
                "its years "
                    + quantity.years()
                    + " and ages "
                    + quantity.ages()
                    + " do not line up with the catch's, "
                    + catches.years()
                    + " and "
                    + catches.ages(),
                "Give it the same ages and at least the same years");
          }
        });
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
