package org.otolith.nodes.api;

import org.otolith.stock.Stock;

/**
 * One peel of a retrospective.
 *
 * @param full the Stock with every year, fitted
 * @param years how many years are dropped
 * @param lastYear the last year that remains
 */
public record Peel(Stock full, int years, int lastYear) {}
