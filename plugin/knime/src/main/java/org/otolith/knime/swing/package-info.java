/** The contents of dialogs and views, in plain Swing with no KNIME in it. */
package org.otolith.knime.swing;
