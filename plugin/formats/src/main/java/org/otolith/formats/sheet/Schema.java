package org.otolith.formats.sheet;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.otolith.stock.InputException;
import org.otolith.stock.Stock;
import org.otolith.stock.check.Words;

/** What Otolith knows of one table: its columns, and which of them a matrix would hold. */
public final class Schema {
  private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]*+[)\\]]");
  private static final Pattern SPACING = Pattern.compile("[^\\p{L}\\p{N}]");

  private final String name;
  private final List<Field> fields;
  private final String matrixValue;

  Schema(String name, List<Field> fields, String matrixValue) {
    this.name = name;
    this.fields = fields;
    this.matrixValue = matrixValue;
  }

  /**
   * The schema of a table, or of one column of it ({@code biology.weight}), which a matrix may then
   * hold. A table that Otolith does not know has no rules.
   */
  public static Schema of(String target) {
    String[] parts = target.split("\\.", 2);
    Schema whole =
        Schemas.ALL.stream()
            .filter(schema -> schema.name.equals(parts[0]))
            .findFirst()
            .orElseGet(() -> new Schema(Stock.checkName(parts[0]), List.of(), ""));
    if (parts.length == 1) {
      return whole;
    }
    if (!whole.name.equals("biology")
        || whole.field(parts[1]).filter(field -> !field.key()).isEmpty()) {
      throw new InputException(
          Words.quote(target)
              + " is not a table or a column of biology. Use a name such as catch_at_age or"
              + " biology.weight.");
    }
    return new Schema(
        whole.name,
        whole.fields.stream()
            .map(field -> field.name().equals(parts[1]) ? field.needed() : field)
            .toList(),
        parts[1]);
  }

  /** The names of the tables that users may bring. */
  public static List<String> names() {
    return Schemas.ALL.stream().map(Schema::name).toList();
  }

  /** A name without its letter case, spacing and unit: "Catch (t)" is "catch". */
  public static String squash(String header) {
    String text =
        Cells.plain(header.length() > 200 ? header.substring(0, 200) : header)
            .toLowerCase(Locale.ROOT);
    return SPACING.matcher(UNIT.matcher(text).replaceAll("")).replaceAll("");
  }

  static boolean isKnownHeader(String cell) {
    String key = squash(cell);
    return Schemas.ALL.stream()
        .flatMap(schema -> schema.fields.stream())
        .anyMatch(field -> field.name().equals(key) || field.synonyms().contains(key));
  }

  public String name() {
    return name;
  }

  List<Field> fields() {
    return fields;
  }

  /** The column that a year × age or year × length matrix holds, or "". */
  String matrixValue() {
    return matrixValue;
  }

  Optional<Field> field(String column) {
    return fields.stream().filter(field -> field.name().equals(column)).findFirst();
  }

  /** The known columns that one row of a grid names. A column's own name beats a synonym. */
  Map<Integer, Field> match(Grid grid, int row) {
    List<String> keys =
        IntStream.range(0, grid.width(row))
            .mapToObj(column -> squash(grid.cell(row, column)))
            .toList();
    Map<Integer, Field> found = new TreeMap<>();
    for (Field field : fields) {
      String own = field.name().replace("_", "");
      List<String> accepted = keys.contains(own) ? List.of(own) : field.synonyms();
      IntStream.range(0, keys.size())
          .filter(column -> accepted.contains(keys.get(column)))
          .forEach(column -> found.put(column, field));
    }
    return found;
  }

  /** The required columns that are not among these. */
  List<String> lacking(Collection<Field> present) {
    return fields.stream()
        .filter(field -> field.required() && !present.contains(field))
        .map(Field::name)
        .toList();
  }
}
