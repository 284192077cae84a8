/** The KNIME side of every node: one factory, model, dialog and view, driven by declarations. */
package org.otolith.knime;
