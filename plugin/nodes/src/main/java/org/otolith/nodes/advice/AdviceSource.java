package org.otolith.nodes.advice;

import java.util.List;
import org.otolith.advice.Assessment;
import org.otolith.nodes.api.Settings;
import org.otolith.stock.Tables;

/**
 * A fit node that supplies its own model to the advice nodes. They find it through the Stock's fit
 * step. A fit that does not implement this, and results from other software, are read from {@code
 * at_age} as an age-structured stock.
 */
public interface AdviceSource {
  /**
   * Rebuilds the fitted model from its tables, without fitting again.
   *
   * @param fitted the Stock's tables; whatever is looked for counts as read by the advice
   * @param settings the settings with which the fit ran
   * @return one assessment for a fit at its optimum, or one for each posterior draw. The advice
   *     asks for an evenly spaced subset of the draws, from several threads, so a list that builds
   *     each one on demand is best.
   */
  List<Assessment> assessments(Tables fitted, Settings settings);
}
