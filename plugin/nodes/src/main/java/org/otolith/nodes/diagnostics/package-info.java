/**
 * The diagnostics. They replay a Stock's recorded steps and read only the tables that every model
 * writes, so none of them knows any model.
 */
package org.otolith.nodes.diagnostics;
