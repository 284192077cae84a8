package org.otolith.models.recruit;

import org.otolith.advice.StockRecruit;

/**
 * A candidate at its global optimum.
 *
 * @param laplaceSd √2 times the mean absolute residual
 * @param note what is odd about the optimum, in a few words; empty if nothing is
 */
public record CurveFit(
    Candidate candidate,
    StockRecruit curve,
    double laplaceSd,
    double logLikelihood,
    double aicc,
    String note) {
  /**
   * With the standard deviation of the fitted Laplace distribution, where that is what was fitted.
   */
  public CurveFit withLaplaceSd() {
    if (candidate.method() != Candidate.Method.L1
        || candidate.ar() != Candidate.Autocorrelation.NONE) {
      return this;
    }
    StockRecruit wider = new StockRecruit(curve.model(), curve.a(), curve.b(), laplaceSd, 0);
    return new CurveFit(candidate, wider, laplaceSd, logLikelihood, aicc, note);
  }
}
