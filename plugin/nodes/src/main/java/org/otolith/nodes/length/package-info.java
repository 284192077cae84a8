/** The Length-Based Fit node: its settings, its tables in and out, and its plots. */
package org.otolith.nodes.length;
