package org.otolith.numerics.ad;

import java.util.Arrays;

/**
 * Rows defined as sums of earlier rows times factors whose values come later. Terms may be added in
 * any order that has each row complete before another uses it. A row with no terms is zero unless
 * it is supplied from outside.
 */
final class Recipe {
  static final int NONE = -1;

  /** How many lanes of each row matter. */
  final int[] length;

  /** Rows that something else fills in. */
  final boolean[] supplied;

  /** Rows that something else reads. */
  final boolean[] wanted;

  // Each row's terms are a linked list.
  final int[] last;
  final int[] previous;
  final int[] source;
  final int[] factor;

  private int terms;

  Recipe(int rows, int mostTerms) {
    length = new int[rows];
    supplied = new boolean[rows];
    wanted = new boolean[rows];
    last = new int[rows];
    previous = new int[mostTerms];
    source = new int[mostTerms];
    factor = new int[mostTerms];
    Arrays.fill(last, NONE);
  }

  /** row += factors[factorIndex]·from. */
  void add(int row, int factorIndex, int from) {
    if (length[row] > 0 && length[from] > 0 && (supplied[from] || last[from] != NONE)) {
      source[terms] = from;
      factor[terms] = factorIndex;
      previous[terms] = last[row];
      last[row] = terms++;
    }
  }

  int terms() {
    return terms;
  }

  boolean hasOneTerm(int row) {
    return last[row] != NONE && previous[last[row]] == NONE;
  }
}
