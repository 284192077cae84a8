package org.otolith.formats.asap;

import static org.otolith.formats.asap.Dimension.AGE;
import static org.otolith.formats.asap.Dimension.BLOCK;
import static org.otolith.formats.asap.Dimension.CATCH_COLUMN;
import static org.otolith.formats.asap.Dimension.FATE;
import static org.otolith.formats.asap.Dimension.FLEET;
import static org.otolith.formats.asap.Dimension.INDEX;
import static org.otolith.formats.asap.Dimension.INDEX_COLUMN;
import static org.otolith.formats.asap.Dimension.MATRIX;
import static org.otolith.formats.asap.Dimension.PROJECTION_COLUMN;
import static org.otolith.formats.asap.Dimension.PROJECTION_YEAR;
import static org.otolith.formats.asap.Dimension.SELECTIVITY_COLUMN;
import static org.otolith.formats.asap.Dimension.SELECTIVITY_ROW;
import static org.otolith.formats.asap.Dimension.YEAR;

import java.util.List;

/** The fields of the file, in order. Position alone gives a number its meaning. */
enum Field {
  YEARS(1, "number of years", Rule.NATURAL),
  FIRST_YEAR(1, "first year", Rule.YEAR),
  AGES(1, "number of ages", Rule.NATURAL),
  FLEETS(1, "number of fleets", Rule.NATURAL),
  BLOCKS(1, "number of selectivity blocks", Rule.NATURAL),
  INDICES(1, "number of indices", Rule.COUNT),
  M(2, "natural mortality", Rule.AMOUNT, YEAR, AGE),
  FECUNDITY(3, "fecundity option", Rule.WHOLE),
  SPAWN_TIME(4, "share of the year before spawning", Rule.SHARE),
  MATURITY(5, "maturity", Rule.AMOUNT, YEAR, AGE),
  MATRICES(6, "number of weight matrices", Rule.NATURAL),
  WEIGHTS(7, "weights at age", Rule.AMOUNT, MATRIX, YEAR, AGE),
  FLEET_MATRIX(8, "weight matrices of each fleet's catch and discards", Rule.NATURAL, FLEET, FATE),
  CATCH_MATRIX(8, "weight matrix of all catch", Rule.NATURAL),
  DISCARD_MATRIX(8, "weight matrix of all discards", Rule.NATURAL),
  SSB_MATRIX(8, "weight matrix of the spawners", Rule.NATURAL),
  JANUARY_MATRIX(8, "weight matrix of 1 January", Rule.NATURAL),
  BLOCK_OF_YEAR(9, "selectivity block of each year", Rule.NATURAL, FLEET, YEAR),
  BLOCK_FORM(10, "selectivity form of each block", Rule.ONE_TO_THREE, BLOCK),
  BLOCK_SELECTIVITY(
      11, "selectivity of the blocks", Rule.ANY, BLOCK, SELECTIVITY_ROW, SELECTIVITY_COLUMN),
  FLEET_FIRST_AGE(12, "first age of each fleet", Rule.NATURAL, FLEET),
  FLEET_LAST_AGE(12, "last age of each fleet", Rule.NATURAL, FLEET),
  F_FIRST_AGE(13, "first age of the reported F", Rule.NATURAL),
  F_LAST_AGE(13, "last age of the reported F", Rule.NATURAL),
  F_WEIGHTING(14, "weighting of the reported F", Rule.ONE_TO_THREE),
  CONSTANTS(15, "likelihood constants option", Rule.WHOLE),
  RELEASE_MORTALITY(16, "release mortality", Rule.SHARE, FLEET),
  CATCH(17, "catch at age and total catch", Rule.ANY, FLEET, YEAR, CATCH_COLUMN),
  DISCARDS(18, "discards at age and total discards", Rule.ANY, FLEET, YEAR, CATCH_COLUMN),
  RELEASE(19, "proportion released", Rule.SHARE, FLEET, YEAR, AGE),
  INDEX_UNIT(20, "unit of each index", Rule.WHOLE, INDEX),
  COMPOSITION_UNIT(20, "unit of each index's ages", Rule.WHOLE, INDEX),
  INDEX_MATRIX(21, "weight matrix of each index", Rule.WHOLE, INDEX),
  INDEX_MONTH(22, "month of each index", Rule.ANY, INDEX),
  INDEX_FLEET(23, "fleet whose selectivity each index shares", Rule.WHOLE, INDEX),
  INDEX_FORM(24, "selectivity form of each index", Rule.WHOLE, INDEX),
  INDEX_FIRST_AGE(25, "first age of each index", Rule.WHOLE, INDEX),
  INDEX_LAST_AGE(25, "last age of each index", Rule.WHOLE, INDEX),
  FIT_COMPOSITION(26, "whether each index's ages are fitted", Rule.WHOLE, INDEX),
  USE_INDEX(26, "whether each index is used", Rule.SWITCH, INDEX),
  INDEX_SELECTIVITY(
      27, "selectivity of the indices", Rule.ANY, INDEX, SELECTIVITY_ROW, SELECTIVITY_COLUMN),
  INDEX_DATA(28, "index data", Rule.ANY, INDEX, YEAR, INDEX_COLUMN),
  F1_PHASE(29, "phase of the first year's F", Rule.WHOLE),
  F_DEV_PHASE(29, "phase of the F deviations", Rule.WHOLE),
  REC_DEV_PHASE(29, "phase of the recruitment deviations", Rule.WHOLE),
  N1_PHASE(29, "phase of the first year's numbers", Rule.WHOLE),
  Q1_PHASE(29, "phase of the first catchability", Rule.WHOLE),
  Q_DEV_PHASE(29, "phase of the catchability deviations", Rule.WHOLE),
  SCALER_PHASE(29, "phase of the stock-recruit scaler", Rule.WHOLE),
  STEEPNESS_PHASE(29, "phase of steepness", Rule.WHOLE),
  RECRUITMENT_CV(30, "recruitment CV", Rule.ANY, YEAR),
  INDEX_WEIGHT(31, "lambda of each index", Rule.AMOUNT, INDEX),
  CATCH_WEIGHT(31, "lambda of the total catch", Rule.AMOUNT, FLEET),
  DISCARD_WEIGHT(31, "lambda of the total discards", Rule.AMOUNT, FLEET),
  CATCH_CV(32, "CV of the total catch", Rule.ANY, YEAR, FLEET),
  DISCARD_CV(32, "CV of the total discards", Rule.ANY, YEAR, FLEET),
  CATCH_SAMPLE(33, "sample size of the catch", Rule.AMOUNT, YEAR, FLEET),
  DISCARD_SAMPLE(33, "sample size of the discards", Rule.AMOUNT, YEAR, FLEET),
  F1_WEIGHT(34, "lambda of the first year's F", Rule.AMOUNT, FLEET),
  F1_CV(34, "CV of the first year's F", Rule.ANY, FLEET),
  F_DEV_WEIGHT(34, "lambda of the F deviations", Rule.AMOUNT, FLEET),
  F_DEV_CV(34, "CV of the F deviations", Rule.ANY, FLEET),
  N1_WEIGHT(35, "lambda of the first year's numbers", Rule.AMOUNT),
  N1_CV(35, "CV of the first year's numbers", Rule.ANY),
  REC_DEV_WEIGHT(35, "lambda of the recruitment deviations", Rule.AMOUNT),
  Q1_WEIGHT(36, "lambda of the first catchability", Rule.AMOUNT, INDEX),
  Q1_CV(36, "CV of the first catchability", Rule.ANY, INDEX),
  Q_DEV_WEIGHT(36, "lambda of the catchability deviations", Rule.AMOUNT, INDEX),
  Q_DEV_CV(36, "CV of the catchability deviations", Rule.ANY, INDEX),
  STEEPNESS_WEIGHT(37, "lambda of steepness", Rule.AMOUNT),
  STEEPNESS_CV(37, "CV of steepness", Rule.ANY),
  SCALER_WEIGHT(37, "lambda of the stock-recruit scaler", Rule.AMOUNT),
  SCALER_CV(37, "CV of the stock-recruit scaler", Rule.ANY),
  N1_OPTION(38, "first-year option", Rule.ONE_OR_TWO),
  N1_START(39, "starting numbers at age", Rule.AMOUNT, AGE),
  F1_START(40, "starting F of the first year", Rule.AMOUNT, FLEET),
  Q1_START(40, "starting catchability", Rule.ANY, INDEX),
  SCALER_TYPE(41, "type of the stock-recruit scaler", Rule.WHOLE),
  SCALER_START(41, "starting stock-recruit scaler", Rule.AMOUNT),
  STEEPNESS_START(41, "starting steepness", Rule.SHARE),
  F_CAP(42, "largest F", Rule.AMOUNT),
  IGNORE_STARTS(42, "option to ignore the starting values", Rule.WHOLE),
  PROJECT(43, "projection option", Rule.WHOLE),
  DIRECTED(43, "whether each fleet is directed", Rule.WHOLE, FLEET),
  LAST_PROJECTION_YEAR(43, "last projection year", Rule.YEAR),
  PROJECTION(44, "projection rows", Rule.ANY, PROJECTION_YEAR, PROJECTION_COLUMN),
  MCMC(45, "MCMC option", Rule.ANY),
  MCMC_YEAR_OPTION(45, "MCMC year option", Rule.ANY),
  MCMC_DRAWS(45, "MCMC draws", Rule.ANY),
  MCMC_THINNING(45, "MCMC thinning", Rule.ANY),
  MCMC_SEED(45, "MCMC seed", Rule.ANY),
  FILL_OPTION(45, "recruitment fill option", Rule.ANY),
  FILL_FIRST_YEAR(45, "first year of the recruitment fill", Rule.ANY),
  FILL_LAST_YEAR(45, "last year of the recruitment fill", Rule.ANY),
  EXPORT_R(45, "R export option", Rule.ANY),
  CHECK(46, "check value", Rule.CHECK);

  private final int group;
  private final String label;
  private final Rule rule;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Dimension> shape;

  Field(int group, String label, Rule rule, Dimension... shape) {
    this.group = group;
    this.label = label;
    this.rule = rule;
    this.shape = List.of(shape);
  }

  String label() {
    return label;
  }

  Rule rule() {
    return rule;
  }

  /** Its dimensions, of which the last runs fastest; none for a single number. */
  List<Dimension> shape() {
    return shape;
  }

  /** As messages name it. */
  String title() {
    return "field " + group + " (" + label + ")";
  }
}
