/** The input tables as the models need them: checked, and laid out by year and age. */
package org.otolith.stock.data;
