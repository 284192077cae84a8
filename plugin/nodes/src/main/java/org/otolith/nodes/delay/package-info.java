/** The Delay-Difference Fit node: its settings, tables, warnings and plots. */
package org.otolith.nodes.delay;
