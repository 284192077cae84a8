package org.otolith.models.life;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.otolith.numerics.fit.Estimate;

/**
 * A fitted curve.
 *
 * @param estimates by their names in {@code life_history}; one that was given has no error
 * @param fish how many fish it rests on
 * @param residualSd NaN where the curve has no such thing
 */
public record CurveFit(Map<String, Estimate> estimates, int fish, double residualSd) {
  public CurveFit {
    estimates = Collections.unmodifiableMap(new LinkedHashMap<>(estimates));
  }
}
