package org.otolith.models.vpa;

import java.util.List;
import java.util.Map;
import org.otolith.stock.Table;

/**
 * A solved VPA.
 *
 * @param tables the fit tables, by name
 * @param failures why it did not converge; empty if it did
 */
public record VpaResult(Map<String, Table> tables, List<String> failures, List<String> warnings) {}
