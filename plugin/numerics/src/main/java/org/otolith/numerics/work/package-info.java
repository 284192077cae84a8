/** Long work: progress, cancelling, every core, and random numbers that ignore the thread count. */
package org.otolith.numerics.work;
