/** How a node is declared and run, the same for KNIME and the command line. */
package org.otolith.nodes.api;
