/** The Stock: an immutable set of named tables, with the steps that made them. */
package org.otolith.stock;
