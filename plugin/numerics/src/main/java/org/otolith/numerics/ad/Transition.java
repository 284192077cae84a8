package org.otolith.numerics.ad;

/**
 * A matrix that moves numbers between classes, such as a year's growth in length. Build it once and
 * apply it to every cohort and year that shares it.
 */
public final class Transition {
  private final Var[][] rows;

  private Transition(Var[][] rows) {
    this.rows = rows;
  }

  /**
   * What is in class j moves to class i with a probability proportional to the normal density at
   * points[i], of mean means[j] and the given variance, rescaled to sum to 1 over i.
   */
  public static Transition normal(double[] points, Var[] means, Var variance) {
    Var[][] rows = new Var[points.length][means.length];
    for (int from = 0; from < means.length; from++) {
      Var[] shares = Densities.normalShares(points, means[from], variance);
      for (int to = 0; to < points.length; to++) {
        rows[to][from] = shares[to];
      }
    }
    return new Transition(rows);
  }

  /** The numbers in each class after the move. */
  public Var[] apply(Var[] numbers) {
    return Vars.vector(rows.length, to -> Vars.dot(rows[to], numbers));
  }
}
