package org.otolith.formats.asap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Control.Part;
import org.otolith.stock.data.Controls;
import org.otolith.stock.data.Span;

/** Turns a file's fields into the input tables. */
final class ToTables {
  private final Contents file;
  private final Consumer<String> warnings;
  private final Span years;
  private final int ages;

  /** Maturity above 1 is eggs per fish, which the tables hold as the spawners' weight. */
  private final boolean eggs;

  /** Each weight matrix is a column of {@code biology}, so that an edit there reaches the fit. */
  private final Map<String, Integer> matrices = new LinkedHashMap<>();

  ToTables(Contents file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    this.years = file.years();
    this.ages = file.count(Dimension.AGE);
    this.eggs = Arrays.stream(file.all(Field.MATURITY)).anyMatch(value -> value > 1);
    matrices.put("weight", file.whole(Field.JANUARY_MATRIX));
    matrices.put("catch_weight", file.whole(Field.CATCH_MATRIX));
    if (!eggs) {
      matrices.put("ssb_weight", file.whole(Field.SSB_MATRIX));
    }
    int others = 0;
    for (int matrix = 1; matrix <= file.count(Dimension.MATRIX); matrix++) {
      if (!matrices.containsValue(matrix)) {
        others++;
        matrices.put("weight_" + (others + 1), matrix);
      }
    }
  }

  Map<String, Table> tables() {
    if (file.whole(Field.IGNORE_STARTS) == 1) {
      warnings.accept(
          file.file()
              + " asks ASAP3 to ignore its starting values, which there also changes fixed"
              + " parameters. Otolith uses the values in the file: check them in controls.");
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("catch", catches());
    tables.put("catch_at_age", catchAtAge());
    if (file.count(Dimension.INDEX) > 0) {
      tables.putAll(new IndexTables(file, warnings).tables());
    }
    tables.put("biology", biology());
    tables.put("controls", controls());
    if (file.count(Dimension.PROJECTION_YEAR) > 0) {
      tables.put("asap_projection", projection());
    }
    return tables;
  }

  private Table catches() {
    TableBuilder table = new TableBuilder();
    for (int f = 0; f < file.fleetNames.size(); f++) {
      for (int y = 0; y < years.size(); y++) {
        table
            .row()
            .put("year", years.at(y))
            .put("fleet", file.fleetNames.get(f))
            .put("catch", file.get(Field.CATCH, f, y, ages))
            .put("cv", Binding.cv(file.get(Field.CATCH_CV, y, f)))
            .put("discards", file.get(Field.DISCARDS, f, y, ages))
            .put("discard_cv", Binding.cv(file.get(Field.DISCARD_CV, y, f)))
            .put("block", file.get(Field.BLOCK_OF_YEAR, f, y));
      }
    }
    return table.build();
  }

  private Table catchAtAge() {
    TableBuilder table = new TableBuilder();
    for (int f = 0; f < file.fleetNames.size(); f++) {
      for (int y = 0; y < years.size(); y++) {
        for (int a = 0; a < ages; a++) {
          table
              .row()
              .put("year", years.at(y))
              .put("fleet", file.fleetNames.get(f))
              .put("age", a + 1)
              .put("value", Math.max(0, file.get(Field.CATCH, f, y, a)))
              .put("sample_size", file.get(Field.CATCH_SAMPLE, y, f))
              .put("discards", Math.max(0, file.get(Field.DISCARDS, f, y, a)))
              .put("discard_sample_size", file.get(Field.DISCARD_SAMPLE, y, f))
              .put("release", file.get(Field.RELEASE, f, y, a));
        }
      }
    }
    return table.build();
  }

  private Table biology() {
    TableBuilder table = new TableBuilder();
    table.numbers("year", "age", "weight", "maturity", "m", "catch_weight", "ssb_weight");
    for (int y = 0; y < years.size(); y++) {
      for (int a = 0; a < ages; a++) {
        double maturity = file.get(Field.MATURITY, y, a);
        table
            .row()
            .put("year", years.at(y))
            .put("age", a + 1)
            .put("maturity", eggs ? Math.signum(maturity) : maturity)
            .put("m", file.get(Field.M, y, a))
            .put("spawn_time", file.get(Field.SPAWN_TIME));
        if (eggs) {
          table.put("ssb_weight", maturity);
        }
        for (Map.Entry<String, Integer> column : matrices.entrySet()) {
          table.put(column.getKey(), file.get(Field.WEIGHTS, column.getValue() - 1, y, a));
        }
      }
    }
    return table.build();
  }

  private Table controls() {
    List<Control> rows = new ArrayList<>();
    rows.add(Control.named("conventions").withText("asap3"));
    for (int f = 0; f < file.fleetNames.size(); f++) {
      rows.add(Control.named("fleet" + (f + 1)).withText(file.fleetNames.get(f)));
    }
    for (int i = 0; i < file.indexNames.size(); i++) {
      rows.add(Control.named("index" + (i + 1)).withText(file.indexNames.get(i)));
    }
    boolean maturityAlone = file.whole(Field.FECUNDITY) == 1 && !eggs;
    rows.add(Control.named("fecundity").withText(maturityAlone ? "maturity" : "weight"));
    Binding.ALL.forEach(binding -> rows.addAll(binding.read(file)));
    addWeights(rows);
    addRecruitmentCvs(rows);
    addSelectivities(rows, Field.BLOCK_SELECTIVITY, "sel_block");
    addSelectivities(rows, Field.INDEX_SELECTIVITY, "sel_index");
    rows.add(Control.named("asap_title").withText(file.title));
    return Controls.of(rows).table();
  }

  private void addWeights(List<Control> rows) {
    for (int f = 0; f < file.fleetNames.size(); f++) {
      rows.add(weight("catch_fleet" + (f + 1), file.whole(Field.FLEET_MATRIX, f, 0), true));
      rows.add(weight("discards_fleet" + (f + 1), file.whole(Field.FLEET_MATRIX, f, 1), true));
    }
    for (int i = 0; i < file.indexNames.size(); i++) {
      rows.add(weight("total_index" + (i + 1), file.whole(Field.INDEX_MATRIX, i), false));
    }
    rows.add(weight("asap_discard_weight", file.whole(Field.DISCARD_MATRIX), true));
  }

  /** Where one matrix has several columns, a fleet follows the catch's and an index the stock's. */
  private Control weight(String name, int matrix, boolean ofFleet) {
    String column =
        ofFleet && matrix == file.whole(Field.CATCH_MATRIX)
            ? "catch_weight"
            : matrices.entrySet().stream()
                .filter(entry -> entry.getValue() == matrix)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("weight");
    return Control.named(name).withText(column);
  }

  private void addRecruitmentCvs(List<Control> rows) {
    double usual = Binding.cv(file.get(Field.RECRUITMENT_CV, years.size() / 2));
    rows.add(Control.named("rec_dev").with(Part.CV, usual));
    for (int y = 0; y < years.size(); y++) {
      double cv = Binding.cv(file.get(Field.RECRUITMENT_CV, y));
      if (cv != usual) {
        rows.add(Control.named("rec_dev_" + years.at(y)).with(Part.CV, cv));
      }
    }
  }

  private void addSelectivities(List<Control> rows, Field field, String prefix) {
    for (int k = 0; k < file.count(field.shape().get(0)); k++) {
      for (int r = 0; r < file.count(Dimension.SELECTIVITY_ROW); r++) {
        Control row = Control.named(prefix + (k + 1) + "_" + file.selectivityRow(r));
        for (int c = 0; c < Binding.SELECTIVITY_PARTS.size(); c++) {
          Part part = Binding.SELECTIVITY_PARTS.get(c);
          double number = file.get(field, k, r, c);
          row = row.with(part, part == Part.CV ? Binding.cv(number) : number);
        }
        rows.add(row);
      }
    }
  }

  private Table projection() {
    TableBuilder table = new TableBuilder();
    for (int p = 0; p < file.count(Dimension.PROJECTION_YEAR); p++) {
      table.row();
      for (int c = 0; c < Contents.PROJECTION_COLUMNS.size(); c++) {
        table.put(Contents.PROJECTION_COLUMNS.get(c), file.get(Field.PROJECTION, p, c));
      }
    }
    return table.build();
  }
}
