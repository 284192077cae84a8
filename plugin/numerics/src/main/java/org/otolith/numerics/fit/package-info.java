/**
 * Fitting a {@link org.otolith.numerics.fit.Model}: bounded minimisation in phases, the Hessian,
 * delta-method errors, and a plain account of what went wrong. Start at {@link
 * org.otolith.numerics.fit.Optimizer}.
 */
package org.otolith.numerics.fit;
