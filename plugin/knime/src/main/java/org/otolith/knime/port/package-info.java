/** The Stock port. Saved workflows store these class names, so they can never change. */
package org.otolith.knime.port;
