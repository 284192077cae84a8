/**
 * Otolith as a Java library. This package and {@code org.otolith.stock} are its whole public API.
 */
package org.otolith.library;
