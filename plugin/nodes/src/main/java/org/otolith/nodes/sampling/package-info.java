/** What all sampled fits share: their settings, tables, convergence advice and plots. */
package org.otolith.nodes.sampling;
