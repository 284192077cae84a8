/**
 * Virtual population analysis: cohorts counted back from their catches, tuned to indices or not.
 */
package org.otolith.models.vpa;
