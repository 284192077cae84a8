package org.otolith.nodes.api;

/** The value of a setting written LOWER:UPPER. */
public record Bounds(double lower, double upper) {}
