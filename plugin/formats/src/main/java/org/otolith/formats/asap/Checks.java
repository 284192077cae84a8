package org.otolith.formats.asap;

import java.util.Arrays;
import java.util.List;

/** The checks of one field against another, which ASAP3 itself does not make. */
final class Checks {
  private final Contents file;
  private final int ages;

  private Checks(Contents file) {
    this.file = file;
    this.ages = file.count(Dimension.AGE);
  }

  static void check(Contents file) {
    Checks checks = new Checks(file);
    checks.stock();
    checks.fleets();
    for (int i = 0; i < file.count(Dimension.INDEX); i++) {
      if (file.whole(Field.USE_INDEX, i) == 1) {
        checks.index(i);
      }
    }
  }

  private void stock() {
    if (file.whole(Field.FECUNDITY) != 1) {
      each(Field.MATURITY, 0, 1, "a share of mature fish");
    }
    for (Field pointer :
        List.of(
            Field.FLEET_MATRIX,
            Field.CATCH_MATRIX,
            Field.DISCARD_MATRIX,
            Field.SSB_MATRIX,
            Field.JANUARY_MATRIX)) {
      each(pointer, 1, file.count(Dimension.MATRIX), "a weight matrix");
    }
    ageRange(Field.F_FIRST_AGE, Field.F_LAST_AGE, 0);
  }

  private void fleets() {
    each(Field.BLOCK_OF_YEAR, 1, file.count(Dimension.BLOCK), "a selectivity block");
    for (int f = 0; f < file.count(Dimension.FLEET); f++) {
      ageRange(Field.FLEET_FIRST_AGE, Field.FLEET_LAST_AGE, f);
    }
    for (Field field : List.of(Field.CATCH, Field.DISCARDS)) {
      double[] values = file.all(field);
      for (int k = 0; k < values.length; k++) {
        int from = k - k % (ages + 1);
        // Missing-value marks at every age are a year without ages.
        if (values[k] < 0
            && (k == from + ages
                || Arrays.stream(values, from, from + ages).anyMatch(v -> v > 0))) {
          throw file.error(
              field, k, "is negative", "Correct it; a year without ages has zeros at every age");
        }
      }
    }
  }

  private void index(int i) {
    one(Field.INDEX_UNIT, i, 1, 2, "a unit");
    boolean weighed = file.whole(Field.INDEX_UNIT, i) == 1;
    if (file.whole(Field.FIT_COMPOSITION, i) == 1) {
      one(Field.COMPOSITION_UNIT, i, 1, 2, "a unit");
      weighed |= file.whole(Field.COMPOSITION_UNIT, i) == 1;
    }
    if (weighed) {
      one(Field.INDEX_MATRIX, i, 1, file.count(Dimension.MATRIX), "a weight matrix");
    }
    if (file.whole(Field.INDEX_FLEET, i) > 0) {
      one(Field.INDEX_FLEET, i, 1, file.count(Dimension.FLEET), "a fleet");
    } else {
      one(Field.INDEX_FORM, i, 1, 3, "a selectivity form");
    }
    one(Field.INDEX_MONTH, i, Contents.ALL_YEAR, 13, "a month");
    ageRange(Field.INDEX_FIRST_AGE, Field.INDEX_LAST_AGE, i);
  }

  private void ageRange(Field first, Field last, int offset) {
    one(first, offset, 1, ages, "an age");
    one(last, offset, (int) file.all(first)[offset], ages, "an age");
  }

  private void each(Field field, int least, int most, String what) {
    for (int k = 0; k < file.all(field).length; k++) {
      one(field, k, least, most, what);
    }
  }

  private void one(Field field, int offset, int least, int most, String what) {
    double value = file.all(field)[offset];
    if (value < least || value > most) {
      throw file.error(
          field, offset, "is not " + what + " from " + least + " to " + most, "Correct it");
    }
  }
}
