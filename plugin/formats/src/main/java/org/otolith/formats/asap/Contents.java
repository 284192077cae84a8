package org.otolith.formats.asap;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.otolith.stock.InputException;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Span;

/** The numbers and names of one file, field by field. Places within a field count from 0. */
final class Contents {
  /** The rows that follow the by-age rows of every selectivity, in order. */
  static final List<String> CURVE_ROWS =
      List.of("a50", "slope", "a50_up", "slope_up", "a50_down", "slope_down");

  static final List<String> PROJECTION_COLUMNS =
      List.of("projection_year", "recruits", "rule", "target", "bycatch_multiplier");

  /** The month of an index that is the mean over the whole year. */
  static final int ALL_YEAR = -1;

  final List<String> fleetNames = new ArrayList<>();
  final List<String> indexNames = new ArrayList<>();
  String title = "";

  private final String file;
  private final Map<Field, double[]> numbers = new EnumMap<>(Field.class);
  private final Map<Field, int[]> lines = new EnumMap<>(Field.class);

  Contents(String file) {
    this.file = file;
  }

  String file() {
    return file;
  }

  void put(Field field, double[] values, int[] lineNumbers) {
    numbers.put(field, values);
    lines.put(field, lineNumbers);
  }

  /** The field's own array, which is all zeros until something is set. */
  double[] all(Field field) {
    return numbers.computeIfAbsent(field, key -> new double[Math.toIntExact(size(key))]);
  }

  double get(Field field, int... place) {
    return all(field)[offset(field, place)];
  }

  int whole(Field field, int... place) {
    return (int) get(field, place);
  }

  void set(Field field, double value, int... place) {
    all(field)[offset(field, place)] = value;
  }

  Span years() {
    int first = whole(Field.FIRST_YEAR);
    return new Span(first, first + whole(Field.YEARS) - 1);
  }

  int count(Dimension dimension) {
    return switch (dimension) {
      case YEAR -> whole(Field.YEARS);
      case AGE -> whole(Field.AGES);
      case FLEET -> whole(Field.FLEETS);
      case BLOCK -> whole(Field.BLOCKS);
      case INDEX -> whole(Field.INDICES);
      case MATRIX -> whole(Field.MATRICES);
      case CATCH_COLUMN -> whole(Field.AGES) + 1;
      case INDEX_COLUMN -> whole(Field.AGES) + 4;
      case SELECTIVITY_ROW -> whole(Field.AGES) + CURVE_ROWS.size();
      case SELECTIVITY_COLUMN -> 4;
      case FATE -> 2;
      case PROJECTION_YEAR -> Math.max(0, whole(Field.LAST_PROJECTION_YEAR) - years().last());
      case PROJECTION_COLUMN -> PROJECTION_COLUMNS.size();
    };
  }

  long size(Field field) {
    return field.shape().stream().mapToLong(this::count).reduce(1, (a, b) -> a * b);
  }

  /** How many numbers belong on one line. */
  int rowLength(Field field) {
    return field.shape().isEmpty() ? 1 : count(field.shape().get(field.shape().size() - 1));
  }

  int offset(Field field, int... place) {
    int offset = 0;
    for (int d = 0; d < place.length; d++) {
      int count = count(field.shape().get(d));
      offset = offset * count + Objects.checkIndex(place[d], count);
    }
    return offset;
  }

  /** The control that a row of a selectivity stands for, after {@code sel_block1_}. */
  String selectivityRow(int row) {
    int ages = count(Dimension.AGE);
    return row < ages ? "age" + (row + 1) : CURVE_ROWS.get(row - ages);
  }

  /** An error about a number that was read. */
  InputException error(Field field, int offset, String cause, String remedy) {
    int line = Objects.requireNonNull(lines.get(field))[offset];
    return InputException.at(
        where(field, offset, line), Words.number(all(field)[offset]) + " " + cause, remedy);
  }

  /** As in "cod.dat, line 40, field 2 (natural mortality), year 1990, age 3". */
  String where(Field field, int offset, int line) {
    StringBuilder place = new StringBuilder();
    int rest = offset;
    for (int d = field.shape().size() - 1; d >= 0; d--) {
      Dimension dimension = field.shape().get(d);
      place.insert(0, ", " + name(dimension, rest % count(dimension)));
      rest /= count(dimension);
    }
    return file + ", line " + line + ", " + field.title() + place;
  }

  private String name(Dimension dimension, int place) {
    return switch (dimension) {
      case YEAR -> "year " + years().at(place);
      case AGE -> "age " + (place + 1);
      case FLEET -> "fleet " + (place + 1);
      case BLOCK -> "block " + (place + 1);
      case INDEX -> "index " + (place + 1);
      case MATRIX -> "matrix " + (place + 1);
      case SELECTIVITY_ROW, PROJECTION_YEAR -> "row " + (place + 1);
      default -> "column " + (place + 1);
    };
  }
}
