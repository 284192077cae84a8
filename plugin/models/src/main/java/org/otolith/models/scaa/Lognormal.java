package org.otolith.models.scaa;

import org.otolith.numerics.ad.Var;
import org.otolith.stock.Row;
import org.otolith.stock.check.Words;
import org.otolith.stock.data.Control;
import org.otolith.stock.data.Control.Part;

/** Lognormal errors, given by their coefficient of variation. */
final class Lognormal {
  static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private Lognormal() {}

  /** σ = √ln(1 + CV²). */
  static double sigma(double cv) {
    return Math.sqrt(Math.log1p(cv * cv));
  }

  static double sigma(Row row, String column) {
    double cv = row.number(column);
    if (!(cv > 0)) {
      throw row.error(
          column, Words.number(cv) + " is not above 0", "Give a CV, or leave it to the default");
    }
    return sigma(cv);
  }

  static double sigma(Control control) {
    if (!(control.number(Part.CV) > 0)) {
      throw control.error("its cv is not above 0", "Give a CV, or a weight of 0 for no prior");
    }
    return sigma(control.number(Part.CV));
  }

  static double weight(Control control) {
    if (control.number(Part.WEIGHT) < 0) {
      throw control.error("its weight is negative", "Give 0 or more");
    }
    return control.number(Part.WEIGHT);
  }

  /** ln σ + r²/(2σ²), for a residual r of logarithms. */
  static Var misfit(Var residual, double sigma) {
    return residual.square().div(2 * sigma * sigma).plus(Math.log(sigma));
  }
}
