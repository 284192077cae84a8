/**
 * Figures as plain values, drawn on demand as SVG, as PNG or on a screen.
 *
 * <p>A {@link org.otolith.plots.Figure} is a grid of {@link org.otolith.plots.Panel}s; a panel is
 * two {@link org.otolith.plots.Axis axes} and a stack of {@link org.otolith.plots.Layer}s:
 *
 * <pre>{@code
 * Panel panel =
 *     Panel.of(Axis.years(), Axis.linear("SSB").fromZero())
 *         .with(
 *             Layer.band(years, lower, upper).named("95% interval"),
 *             Layer.line(years, ssb).named("Estimate"),
 *             Layer.horizontal(limit).labelled("Limit"));
 * Figure figure = Figure.of("ssb", "Spawning stock biomass", panel).withCaption("...");
 * }</pre>
 *
 * <p>Values that are not finite are left out, and a panel with nothing to show says so. The layout
 * asks the machine for no font, so a figure's SVG is the same everywhere and needs no AWT.
 */
package org.otolith.plots;
