package org.otolith.models.recruit;

import java.util.Locale;
import org.otolith.advice.StockRecruit;

/** One way to fit a stock-recruit curve. */
public record Candidate(StockRecruit.Model model, Method method, Autocorrelation ar) {
  /** What is minimised. */
  public enum Method {
    /** Least squares: normal log residuals. */
    L2,
    /** Least absolute values: Laplace log residuals. */
    L1
  }

  /** How the correlation of one year's residual with the next is estimated. */
  public enum Autocorrelation {
    NONE,
    /** From the residuals of a curve that was fitted without it. */
    OUTER,
    /** Together with the curve. */
    JOINT
  }

  /** The number of parameters in AICc: a, b, the scale and, if joint, ρ. */
  public int parameters() {
    return ar == Autocorrelation.JOINT ? 4 : 3;
  }

  /** As in {@code hs-l2} or {@code ri-l1-outer}. */
  public String name() {
    String name = model.id() + "-" + word(method);
    return ar == Autocorrelation.NONE ? name : name + "-" + word(ar);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
