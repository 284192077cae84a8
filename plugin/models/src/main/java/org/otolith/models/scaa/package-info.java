/**
 * The statistical catch-at-age model of ASAP version 3 (Legault and Restrepo 1998; NOAA 2012).
 *
 * <p>{@code Setup} completes the input tables. {@code Fishing}, {@code Population} and {@code
 * Objective} are the equations. {@code Fitter} finds the minimum and {@code Results} tabulates it.
 */
package org.otolith.models.scaa;
