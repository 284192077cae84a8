package org.otolith.models.scaa;

import org.otolith.numerics.ad.Var;

/** R = α·S / (β + S), given by its steepness h and the unfished state. */
record BevertonHolt(Var steepness, Var r0, Var ssb0) {
  /** α = 4h·R0 / (5h − 1): the most recruits there can be. */
  Var alpha() {
    return steepness.times(4).times(r0).div(steepness.times(5).minus(1));
  }

  /** β = SSB0·(1 − h) / (5h − 1): the SSB that gives half as many. */
  Var beta() {
    return ssb0.times(steepness.complement()).div(steepness.times(5).minus(1));
  }

  Var recruits(Var ssb) {
    Var beta = beta();
    return beta.isConstant() && beta.value() == 0 ? r0 : alpha().times(ssb).div(beta.plus(ssb));
  }
}
