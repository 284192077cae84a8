/**
 * Per-recruit analysis, reference points, status and projections for any model. A model offers an
 * {@link org.otolith.advice.Assessment}; nothing here knows which model it is.
 */
package org.otolith.advice;
