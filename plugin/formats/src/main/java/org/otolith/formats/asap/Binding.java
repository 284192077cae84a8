package org.otolith.formats.asap;

import static org.otolith.stock.data.Control.Part.CV;
import static org.otolith.stock.data.Control.Part.LOWER;
import static org.otolith.stock.data.Control.Part.PHASE;
import static org.otolith.stock.data.Control.Part.UPPER;
import static org.otolith.stock.data.Control.Part.VALUE;
import static org.otolith.stock.data.Control.Part.WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Control.Part;
import org.otolith.stock.data.Controls;

/**
 * Ties a field of the file to a cell of {@code controls}, for reading and for writing.
 *
 * @param name the control's name, before any number
 * @param over what the number counts, if there is one. A single field serves all those rows.
 * @param words the text that each code from 0 stands for; the first also stands for other codes
 */
record Binding(Field field, String name, List<Dimension> over, Part part, List<String> words) {
  /** In the order of the four columns of a selectivity row. */
  static final List<Part> SELECTIVITY_PARTS = List.of(VALUE, PHASE, WEIGHT, CV);

  private static final List<String> FORMS = List.of("", "by-age", "logistic", "double-logistic");

  /** ASAP3 reads a CV of zero or less as this. */
  private static final double VAGUE_CV = 100;

  static final List<Binding> ALL =
      List.of(
          of(Field.CONSTANTS, "constants", VALUE),
          of(Field.F_FIRST_AGE, "f_ages", LOWER),
          of(Field.F_LAST_AGE, "f_ages", UPPER),
          words(Field.F_WEIGHTING, "f_weighting", List.of("", "none", "numbers", "biomass")),
          of(Field.F_CAP, "F_cap", VALUE),
          words(Field.SCALER_TYPE, "SR_scaler", List.of("ssb0", "r0")),
          of(Field.SCALER_START, "SR_scaler", VALUE),
          of(Field.SCALER_PHASE, "SR_scaler", PHASE),
          of(Field.SCALER_CV, "SR_scaler", CV),
          of(Field.SCALER_WEIGHT, "SR_scaler", WEIGHT),
          of(Field.STEEPNESS_START, "steepness", VALUE),
          of(Field.STEEPNESS_PHASE, "steepness", PHASE),
          of(Field.STEEPNESS_CV, "steepness", CV),
          of(Field.STEEPNESS_WEIGHT, "steepness", WEIGHT),
          of(Field.REC_DEV_PHASE, "rec_dev", PHASE),
          of(Field.REC_DEV_WEIGHT, "rec_dev", WEIGHT),
          words(Field.N1_OPTION, "N1_dev", List.of("", "equilibrium", "start")),
          of(Field.N1_PHASE, "N1_dev", PHASE),
          of(Field.N1_CV, "N1_dev", CV),
          of(Field.N1_WEIGHT, "N1_dev", WEIGHT),
          of(Field.N1_START, "N1_age", VALUE),
          of(Field.CATCH_WEIGHT, "catch_fleet", WEIGHT),
          of(Field.DISCARD_WEIGHT, "discards_fleet", WEIGHT),
          of(Field.FLEET_FIRST_AGE, "ages_fleet", LOWER),
          of(Field.FLEET_LAST_AGE, "ages_fleet", UPPER),
          of(Field.RELEASE_MORTALITY, "release_mortality_fleet", VALUE),
          of(Field.DIRECTED, "directed_fleet", VALUE),
          of(Field.F1_START, "F1_fleet", VALUE),
          sharedPhase(Field.F1_PHASE, "F1_fleet", Dimension.FLEET),
          of(Field.F1_CV, "F1_fleet", CV),
          of(Field.F1_WEIGHT, "F1_fleet", WEIGHT),
          sharedPhase(Field.F_DEV_PHASE, "F_dev_fleet", Dimension.FLEET),
          of(Field.F_DEV_CV, "F_dev_fleet", CV),
          of(Field.F_DEV_WEIGHT, "F_dev_fleet", WEIGHT),
          words(Field.BLOCK_FORM, "sel_block", FORMS),
          of(Field.INDEX_WEIGHT, "total_index", WEIGHT),
          of(Field.FIT_COMPOSITION, "ages_index", VALUE),
          words(Field.COMPOSITION_UNIT, "ages_index", List.of("", "biomass", "number")),
          of(Field.Q1_START, "q1_index", VALUE),
          sharedPhase(Field.Q1_PHASE, "q1_index", Dimension.INDEX),
          of(Field.Q1_CV, "q1_index", CV),
          of(Field.Q1_WEIGHT, "q1_index", WEIGHT),
          sharedPhase(Field.Q_DEV_PHASE, "q_dev_index", Dimension.INDEX),
          of(Field.Q_DEV_CV, "q_dev_index", CV),
          of(Field.Q_DEV_WEIGHT, "q_dev_index", WEIGHT),
          words(Field.INDEX_FORM, "sel_index", FORMS),
          of(Field.IGNORE_STARTS, "asap_ignore_starts", VALUE),
          of(Field.PROJECT, "asap_project", VALUE),
          of(Field.LAST_PROJECTION_YEAR, "asap_last_projection_year", VALUE),
          of(Field.MCMC, "asap_mcmc", VALUE),
          of(Field.MCMC_YEAR_OPTION, "asap_mcmc_year_option", VALUE),
          of(Field.MCMC_DRAWS, "asap_mcmc_draws", VALUE),
          of(Field.MCMC_THINNING, "asap_mcmc_thinning", VALUE),
          of(Field.MCMC_SEED, "asap_mcmc_seed", VALUE),
          of(Field.FILL_OPTION, "asap_fill_option", VALUE),
          of(Field.FILL_FIRST_YEAR, "asap_fill_first_year", VALUE),
          of(Field.FILL_LAST_YEAR, "asap_fill_last_year", VALUE),
          of(Field.EXPORT_R, "asap_export_r", VALUE));

  private static Binding of(Field field, String name, Part part) {
    return new Binding(field, name, field.shape(), part, List.of());
  }

  private static Binding words(Field field, String name, List<String> words) {
    return new Binding(field, name, field.shape(), VALUE, words);
  }

  private static Binding sharedPhase(Field field, String name, Dimension over) {
    return new Binding(field, name, List.of(over), PHASE, List.of());
  }

  /** The CV that ASAP3 would use. */
  static double cv(double given) {
    return given > 0 ? given : VAGUE_CV;
  }

  List<Control> read(Contents file) {
    List<String> names = names(file);
    List<Control> rows = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      double number = file.all(field)[field.shape().isEmpty() ? 0 : k];
      Control row = Control.named(names.get(k));
      if (words.isEmpty()) {
        rows.add(row.with(part, part == CV ? cv(number) : number));
      } else {
        rows.add(row.withText(words.get(number > 0 && number < words.size() ? (int) number : 0)));
      }
    }
    return rows;
  }

  void write(Controls controls, Contents file) {
    List<Control> rows = names(file).stream().map(controls::get).toList();
    if (!over.equals(field.shape())) {
      writeSharedPhase(rows, file);
      return;
    }
    for (int k = 0; k < rows.size(); k++) {
      Control row = rows.get(k);
      boolean optional = name.startsWith("asap_") && !row.has(part);
      file.all(field)[k] =
          !words.isEmpty() ? words.indexOf(row.word(words)) : optional ? 0 : row.number(part);
    }
  }

  private void writeSharedPhase(List<Control> rows, Contents file) {
    for (Control row : rows) {
      if (row.isEstimated() != rows.get(0).isEstimated()) {
        throw row.error(
            "ASAP3 has one phase for this row and " + rows.get(0).name(),
            "Estimate both or fix both");
      }
    }
    file.set(field, rows.stream().mapToDouble(row -> row.number(PHASE)).max().orElse(-1));
  }

  private List<String> names(Contents file) {
    return over.isEmpty()
        ? List.of(name)
        : IntStream.rangeClosed(1, file.count(over.get(0))).mapToObj(k -> name + k).toList();
  }
}
