package org.otolith.numerics.ad;

import java.util.Arrays;

/**
 * A {@link Recipe} reduced to the rows worth storing. Rows that nothing wanted needs are dropped. A
 * row with few terms or few uses is folded into its users, where its factor is multiplied in as a
 * single number and not lane by lane.
 */
final class Combinations {
  /** Folding a row of t terms into u users adds (t − 1)(u − 1) − 1 terms and saves a store. */
  private static final int COST_OF_STORING = 3;

  /** The rows to compute, in order. */
  final int[] target;

  /** The terms of target[t] are first[t] up to first[t + 1]. */
  final int[] first;

  final int[] length;

  /** How many lanes of each row are written or read; zero if it is not stored. */
  final int[] capacity;

  int[] source;
  final double[] weight;

  // The weights are sums of products of factors. Product k is product parent[k] times a factor,
  // and is added to weight destination[k], if it has one. Product 0 is 1.
  private int[] parent;
  private int[] factor;
  private int[] destination;
  private final double[] product;
  private int products = 1;
  private int terms;

  Combinations(Recipe recipe) {
    length = recipe.length;
    capacity = new int[length.length];
    boolean[] stored = chooseStored(recipe);
    int[] rows = new int[length.length];
    int count = 0;
    for (int row = 0; row < length.length; row++) {
      capacity[row] = stored[row] ? length[row] : 0;
      if (stored[row] && !recipe.supplied[row]) {
        rows[count++] = row;
      }
    }
    target = Arrays.copyOf(rows, count);
    first = new int[count + 1];
    parent = new int[2 * recipe.terms() + 2];
    factor = new int[parent.length];
    destination = new int[parent.length];
    source = new int[parent.length];
    expand(recipe, stored);
    weight = new double[terms];
    product = new double[products];
  }

  private static boolean[] chooseStored(Recipe recipe) {
    int[] uses = countUses(recipe);
    boolean[] stored = new boolean[uses.length];
    // The number of stored rows that each row is made from, counting repeats.
    int[] size = new int[uses.length];
    Arrays.fill(size, 1);
    for (int row = 0; row < uses.length; row++) {
      if (uses[row] > 0 || recipe.wanted[row]) {
        int terms = 0;
        for (int t = recipe.last[row]; t != Recipe.NONE; t = recipe.previous[t]) {
          terms += size[recipe.source[t]];
        }
        stored[row] =
            recipe.wanted[row]
                || recipe.supplied[row]
                || (terms - 1L) * (uses[row] - 1) > COST_OF_STORING;
        size[row] = stored[row] ? 1 : terms;
      }
    }
    return stored;
  }

  /** How often each row is needed; a use of a multiple of a row is a use of that row. */
  private static int[] countUses(Recipe recipe) {
    int[] uses = new int[recipe.length.length];
    for (int row = uses.length - 1; row >= 0; row--) {
      if (uses[row] > 0 || recipe.wanted[row]) {
        int each = recipe.hasOneTerm(row) && !recipe.wanted[row] ? uses[row] : 1;
        for (int t = recipe.last[row]; t != Recipe.NONE; t = recipe.previous[t]) {
          uses[recipe.source[t]] += each;
        }
      }
    }
    return uses;
  }

  /** Writes each target in terms of stored rows alone, with one term for each. */
  private void expand(Recipe recipe, boolean[] stored) {
    int[] termOf = new int[length.length];
    Arrays.fill(termOf, Recipe.NONE);
    int[] pendingRow = new int[length.length + 1];
    int[] pendingProduct = new int[pendingRow.length];
    for (int t = 0; t < target.length; t++) {
      pendingRow[0] = target[t];
      pendingProduct[0] = 0;
      for (int pending = 1; pending > 0; ) {
        int row = pendingRow[--pending];
        int above = pendingProduct[pending];
        for (int term = recipe.last[row]; term != Recipe.NONE; term = recipe.previous[term]) {
          int from = recipe.source[term];
          int k = newProduct(above, recipe.factor[term]);
          if (stored[from]) {
            if (termOf[from] < first[t]) {
              termOf[from] = terms;
              source[terms++] = from;
              capacity[from] = Math.max(capacity[from], length[target[t]]);
            }
            destination[k] = termOf[from];
          } else {
            if (pending == pendingRow.length) {
              pendingRow = Arrays.copyOf(pendingRow, 2 * pending);
              pendingProduct = Arrays.copyOf(pendingProduct, 2 * pending);
            }
            pendingRow[pending] = from;
            pendingProduct[pending++] = k;
          }
        }
      }
      first[t + 1] = terms;
    }
  }

  private int newProduct(int above, int factorIndex) {
    if (products == parent.length) {
      parent = Arrays.copyOf(parent, 2 * products);
      factor = Arrays.copyOf(factor, 2 * products);
      destination = Arrays.copyOf(destination, 2 * products);
      source = Arrays.copyOf(source, 2 * products);
    }
    parent[products] = above;
    factor[products] = factorIndex;
    destination[products] = Recipe.NONE;
    return products++;
  }

  /** Works out the weights. Zero times anything is zero: it marks a branch that was not taken. */
  void weigh(double[] factors) {
    Arrays.fill(weight, 0);
    product[0] = 1;
    for (int k = 1; k < products; k++) {
      double a = product[parent[k]];
      double b = factors[factor[k]];
      double both = a == 0 || b == 0 ? 0 : a * b;
      product[k] = both;
      if (destination[k] != Recipe.NONE) {
        weight[destination[k]] += both;
      }
    }
  }
}
