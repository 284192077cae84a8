/** One factory for each node. Saved workflows store these class names, so they can never change. */
package org.otolith.knime.nodes;
