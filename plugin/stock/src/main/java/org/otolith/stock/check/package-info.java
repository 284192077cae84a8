/** Size limits, and numbers as messages word them. */
package org.otolith.stock.check;
