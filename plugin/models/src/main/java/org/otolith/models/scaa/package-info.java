/**
 * The statistical catch-at-age model of ASAP version 3, from NOAA Fisheries.
 *
 * <p>{@code Setup} completes the input tables. {@code Fishing}, {@code Population} and {@code
 * Objective} are the equations. {@code Fitter} finds the minimum and {@code Results} tabulates it.
 */
package org.otolith.models.scaa;
