package org.otolith.formats.asap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Control.Part;
import org.otolith.stock.data.Controls;
import org.otolith.stock.data.Span;
import org.otolith.stock.data.YearByAge;

/** Turns complete input tables into a file's fields. */
final class FromTables {
  private static final double MISSING = -999;

  private final Tables tables;
  private final Controls controls;
  private final Contents file = new Contents("the ASAP3 file");
  private final Span years;
  private final Span ages;
  private final List<String> matrices =
      new ArrayList<>(List.of("weight", "catch_weight", "ssb_weight"));

  FromTables(Tables tables) {
    this.tables = tables;
    this.controls = Controls.of(tables.table("controls"));
    this.years = Span.years(tables.table("catch"));
    this.ages = Span.ages(tables.table("catch_at_age"));
  }

  Contents contents() {
    putSizes();
    Binding.ALL.forEach(binding -> binding.write(controls, file));
    putWeightPointers();
    putBiology();
    putCatches();
    tables.find("indices").ifPresent(this::putIndices);
    tables.find("index_at_age").ifPresent(this::putIndexAges);
    putSelectivities(Field.BLOCK_SELECTIVITY, "sel_block");
    putSelectivities(Field.INDEX_SELECTIVITY, "sel_index");
    for (int y = 0; y < years.size(); y++) {
      Control year = controls.get("rec_dev_" + years.at(y)).over(controls.get("rec_dev"));
      file.set(Field.RECRUITMENT_CV, year.number(Part.CV), y);
    }
    putProjection();
    file.set(Field.CHECK, -23456);
    return file;
  }

  private void putSizes() {
    if (ages.first() != 1) {
      throw tables
          .table("catch_at_age")
          .error("its ages start at " + ages.first() + ", and ASAP3's at 1", "Renumber them");
    }
    file.title = controls.get("asap_title").text();
    file.fleetNames.addAll(controls.numbered("fleet"));
    file.indexNames.addAll(controls.numbered("index"));
    file.set(Field.YEARS, years.size());
    file.set(Field.FIRST_YEAR, years.first());
    file.set(Field.AGES, ages.size());
    file.set(Field.FLEETS, file.fleetNames.size());
    file.set(Field.BLOCKS, controls.numbered("sel_block").size());
    file.set(Field.INDICES, file.indexNames.size());
  }

  private void putWeightPointers() {
    tables.table("biology").columnNames().stream()
        .filter(column -> column.matches("weight_\\d+"))
        .forEach(matrices::add);
    file.set(Field.JANUARY_MATRIX, matrix("weight"));
    file.set(Field.CATCH_MATRIX, matrix("catch_weight"));
    file.set(Field.SSB_MATRIX, matrix("ssb_weight"));
    String discards = controls.get("asap_discard_weight").text();
    file.set(Field.DISCARD_MATRIX, matrix(discards.isEmpty() ? "catch_weight" : discards));
    for (int f = 0; f < file.fleetNames.size(); f++) {
      file.set(Field.FLEET_MATRIX, matrix(controls.get("catch_fleet" + (f + 1)).text()), f, 0);
      file.set(Field.FLEET_MATRIX, matrix(controls.get("discards_fleet" + (f + 1)).text()), f, 1);
    }
    for (int i = 0; i < file.indexNames.size(); i++) {
      file.set(Field.INDEX_MATRIX, matrix(controls.get("total_index" + (i + 1)).text()), i);
    }
    file.set(Field.MATRICES, matrices.size());
  }

  private int matrix(String column) {
    if (!matrices.contains(column)) {
      matrices.add(column);
    }
    return matrices.indexOf(column) + 1;
  }

  private void putBiology() {
    Table biology = tables.table("biology");
    putMatrix(Field.M, 0, row -> row.number("m"));
    putMatrix(Field.MATURITY, 0, row -> row.number("maturity") * row.number("female_share", 1));
    for (int k = 0; k < matrices.size(); k++) {
      String column = matrices.get(k);
      putMatrix(Field.WEIGHTS, k, row -> row.number(column));
    }
    file.set(Field.FECUNDITY, controls.get("fecundity").text().equals("maturity") ? 1 : 0);
    double time = biology.row(0).number("spawn_time", 0);
    for (Row row : biology.rows()) {
      if (row.number("spawn_time", 0) != time) {
        throw row.error(
            "spawn_time", "ASAP3 has one spawning time for all years and ages", "Give one value");
      }
    }
    file.set(Field.SPAWN_TIME, time);
  }

  private void putMatrix(Field field, int k, ToDoubleFunction<Row> value) {
    YearByAge matrix = YearByAge.of(tables.table("biology"), years, ages, value);
    for (int y = 0; y < years.size(); y++) {
      int offset = (k * years.size() + y) * ages.size();
      System.arraycopy(matrix.year(y), 0, file.all(field), offset, ages.size());
    }
  }

  private void putCatches() {
    for (Row row : tables.table("catch").rows()) {
      int f = place(row, "fleet", file.fleetNames);
      int y = place(row, "year", years);
      file.set(Field.CATCH, row.number("catch"), f, y, ages.size());
      file.set(Field.DISCARDS, row.number("discards", 0), f, y, ages.size());
      file.set(Field.CATCH_CV, row.number("cv"), y, f);
      file.set(Field.DISCARD_CV, row.number("discard_cv"), y, f);
      file.set(Field.BLOCK_OF_YEAR, row.integer("block"), f, y);
    }
    for (Row row : tables.table("catch_at_age").rows()) {
      int f = place(row, "fleet", file.fleetNames);
      int y = place(row, "year", years);
      int a = place(row, "age", ages);
      file.set(Field.CATCH, row.number("value", 0), f, y, a);
      file.set(Field.DISCARDS, row.number("discards", 0), f, y, a);
      file.set(Field.RELEASE, row.number("release", 0), f, y, a);
      file.set(Field.CATCH_SAMPLE, row.number("sample_size"), y, f);
      file.set(Field.DISCARD_SAMPLE, row.number("discard_sample_size", 0), y, f);
    }
  }

  private void putIndices(Table indices) {
    for (int i = 0; i < file.indexNames.size(); i++) {
      for (int y = 0; y < years.size(); y++) {
        file.set(Field.INDEX_DATA, years.at(y), i, y, IndexTables.YEAR);
        file.set(Field.INDEX_DATA, MISSING, i, y, IndexTables.VALUE);
      }
    }
    boolean[] described = new boolean[file.indexNames.size()];
    for (Row row : indices.rows()) {
      int i = place(row, "index", file.indexNames);
      int y = place(row, "year", years);
      if (file.get(Field.INDEX_DATA, i, y, IndexTables.VALUE) > 0) {
        throw row.error("year", "ASAP3 takes one value a year for each index", "Average them");
      }
      file.set(Field.INDEX_DATA, row.number("value", MISSING), i, y, IndexTables.VALUE);
      file.set(Field.INDEX_DATA, row.number("cv", 0), i, y, IndexTables.CV);
      if (row.has("value") && described[i] && month(row) != file.get(Field.INDEX_MONTH, i)) {
        throw row.error("month", "ASAP3 has one month for each index", "Give it one month");
      }
      if (!described[i]) {
        describeIndex(i, row);
        described[i] = row.has("value");
      }
    }
  }

  private void describeIndex(int i, Row row) {
    file.set(Field.INDEX_UNIT, row.text("unit").equals("number") ? 2 : 1, i);
    file.set(Field.INDEX_MONTH, month(row), i);
    file.set(
        Field.INDEX_FLEET, row.has("fleet") ? place(row, "fleet", file.fleetNames) + 1 : -1, i);
    file.set(Field.INDEX_FIRST_AGE, row.integer("age_min"), i);
    file.set(Field.INDEX_LAST_AGE, row.integer("age_max"), i);
    file.set(Field.USE_INDEX, row.number("use", 1), i);
  }

  private static double month(Row row) {
    if (!row.has("month_end")) {
      return row.number("month");
    }
    if (row.number("month") != 1 || row.number("month_end") != 12) {
      throw row.error("month_end", "ASAP3 knows one month or the whole year", "Give one month");
    }
    return Contents.ALL_YEAR;
  }

  private void putIndexAges(Table atAge) {
    for (Row row : atAge.rows()) {
      int i = place(row, "index", file.indexNames);
      int y = place(row, "year", years);
      int column = IndexTables.FIRST_AGE + place(row, "age", ages);
      file.set(Field.INDEX_DATA, row.number("value", MISSING), i, y, column);
      file.set(
          Field.INDEX_DATA, row.number("sample_size"), i, y, IndexTables.FIRST_AGE + ages.size());
    }
  }

  private void putSelectivities(Field field, String prefix) {
    for (int k = 0; k < file.count(field.shape().get(0)); k++) {
      for (int r = 0; r < file.count(Dimension.SELECTIVITY_ROW); r++) {
        Control row = controls.get(prefix + (k + 1) + "_" + file.selectivityRow(r));
        for (int c = 0; c < Binding.SELECTIVITY_PARTS.size(); c++) {
          Part part = Binding.SELECTIVITY_PARTS.get(c);
          // The rows of the forms that are not in use must be there too.
          file.set(field, row.has(part) ? row.get(part) : part == Part.PHASE ? -1 : 0, k, r, c);
        }
      }
    }
  }

  /** The rows keep their years while those still follow the data; else they move along. */
  private void putProjection() {
    List<Row> rows = tables.find("asap_projection").map(Table::rows).orElse(List.of());
    int last = file.whole(Field.LAST_PROJECTION_YEAR);
    if (!controls.has("asap_last_projection_year")
        || Math.max(0, last - years.last()) != rows.size()) {
      file.set(Field.LAST_PROJECTION_YEAR, years.last() + rows.size());
    }
    for (int p = 0; p < rows.size(); p++) {
      for (int c = 0; c < Contents.PROJECTION_COLUMNS.size(); c++) {
        file.set(Field.PROJECTION, rows.get(p).number(Contents.PROJECTION_COLUMNS.get(c)), p, c);
      }
      if (last != file.whole(Field.LAST_PROJECTION_YEAR)) {
        file.set(Field.PROJECTION, years.last() + p + 1, p, 0);
      }
    }
  }

  private static int place(Row row, String column, List<String> names) {
    int place = names.indexOf(row.text(column));
    if (place < 0) {
      throw row.error(
          column, Words.quote(row.text(column)) + " is not named in controls", "Add it there");
    }
    return place;
  }

  private static int place(Row row, String column, Span span) {
    if (!span.contains(row.integer(column))) {
      throw row.error(column, "it lies outside the model's " + span, "Remove the row");
    }
    return span.index(row.integer(column));
  }
}
