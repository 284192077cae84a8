/** The command line: runs nodes and KNIME workflows without KNIME. */
package org.otolith.cli;
