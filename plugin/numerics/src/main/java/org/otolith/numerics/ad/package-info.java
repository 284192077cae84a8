/**
 * Reverse-mode automatic differentiation. A model is written once on {@link
 * org.otolith.numerics.ad.Var}, recorded on a {@link org.otolith.numerics.ad.Tape}, and replayed in
 * a {@link org.otolith.numerics.ad.Workspace} for values and exact first and second derivatives.
 */
package org.otolith.numerics.ad;
