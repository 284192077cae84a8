package org.otolith.formats.asap;

/** What the numbers of a field run over. */
enum Dimension {
  YEAR,
  AGE,
  FLEET,
  BLOCK,
  INDEX,
  MATRIX,
  /** The ages, then the total in weight. */
  CATCH_COLUMN,
  /** Year, value and CV, the ages, then the sample size. */
  INDEX_COLUMN,
  /** The ages, then two logistic and four double logistic parameters. */
  SELECTIVITY_ROW,
  /** Start, phase, weight and CV. */
  SELECTIVITY_COLUMN,
  /** Catch, then discards. */
  FATE,
  PROJECTION_YEAR,
  PROJECTION_COLUMN
}
