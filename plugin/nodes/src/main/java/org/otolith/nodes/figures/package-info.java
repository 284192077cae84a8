/** The figures that all fit nodes share, drawn from the standard fit tables alone. */
package org.otolith.nodes.figures;
