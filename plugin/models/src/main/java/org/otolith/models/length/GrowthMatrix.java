package org.otolith.models.length;

import java.util.Arrays;
import org.otolith.numerics.ad.Transition;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;

/** A year's growth in plain numbers, for the millions of steps of a projection. */
final class GrowthMatrix {
  /** Moves less likely than this are lost in rounding, and are left out. */
  private static final double NEGLIGIBLE = 1e-17;

  private final int[] shortest;
  private final double[][] shares;

  GrowthMatrix(Transition growth, int classes) {
    shortest = new int[classes];
    shares = new double[classes][];
    Var[] oneFish = Var.of(new double[classes]);
    for (int x = 0; x < classes; x++) {
      oneFish[x] = Var.ONE;
      double[] column = Vars.values(growth.apply(oneFish));
      oneFish[x] = Var.ZERO;
      int end = classes;
      while (column[shortest[x]] < NEGLIGIBLE) {
        shortest[x]++;
      }
      while (column[end - 1] < NEGLIGIBLE) {
        end--;
      }
      shares[x] = Arrays.copyOfRange(column, shortest[x], end);
    }
  }

  /** Adds these fish of class x, once grown, to the classes that start at {@code into[offset]}. */
  void grow(double fish, int x, double[] into, int offset) {
    double[] share = shares[x];
    int first = offset + shortest[x];
    for (int i = 0; i < share.length; i++) {
      into[first + i] += fish * share[i];
    }
  }
}
