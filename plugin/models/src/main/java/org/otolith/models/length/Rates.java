package org.otolith.models.length;

import java.util.function.Function;
import org.otolith.numerics.ad.Var;

/** Growth, selectivity and natural mortality: the parameters that hold in every year. */
public record Rates(Var k, Var growthSd, Var l50, Var slope, Var m) {
  /** Constants, for a plain simulation. */
  public static Rates of(double k, double growthSd, double l50, double slope, double m) {
    return new Rates(Var.of(k), Var.of(growthSd), Var.of(l50), Var.of(slope), Var.of(m));
  }

  /** From the parameters of these names. */
  public static Rates named(Function<String, Var> parameter) {
    return new Rates(
        parameter.apply("k"),
        parameter.apply("growth_sd"),
        parameter.apply("l50"),
        parameter.apply("slope"),
        parameter.apply("m"));
  }
}
