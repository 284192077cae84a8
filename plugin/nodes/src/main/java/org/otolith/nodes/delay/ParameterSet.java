package org.otolith.nodes.delay;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.otolith.models.delay.Curve;
import org.otolith.models.delay.LifeCycle;
import org.otolith.models.delay.Names;
import org.otolith.models.delay.Population;
import org.otolith.models.delay.Productivity;
import org.otolith.models.delay.Trajectory;
import org.otolith.numerics.ad.Var;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.data.Span;

/** A value for every parameter: the estimates, or one posterior draw. */
final class ParameterSet {
  private final ToDoubleFunction<String> values;

  private ParameterSet(ToDoubleFunction<String> values) {
    this.values = values;
  }

  /** The estimates in a {@code parameters} table. */
  static ParameterSet of(Table parameters) {
    Map<String, Double> byName = new HashMap<>();
    parameters.rows().forEach(row -> byName.put(row.text("name"), row.number("value", Double.NaN)));
    return new ParameterSet(
        name -> {
          Double value = byName.get(name);
          if (value == null) {
            throw parameters.error("there is no row " + name, "Run Delay-Difference Fit again");
          }
          return value;
        });
  }

  /** One posterior draw, with this set's values for what was fixed. */
  ParameterSet with(Row draw) {
    return new ParameterSet(name -> draw.table().has(name) ? draw.number(name) : get(name));
  }

  double get(String name) {
    return values.applyAsDouble(name);
  }

  Productivity productivity(LifeCycle life, Curve curve) {
    return new Productivity(life, curve, name -> Var.of(get(name)));
  }

  /** Its recruits and F, for the fitted years. */
  Trajectory.Drivers drivers(Names names) {
    return new Trajectory.Drivers() {
      @Override
      public Var logRecruits(int y, Var logMedian, Population survivors) {
        return Var.of(Math.log(get(names.recruits(y))));
      }

      @Override
      public Var f(int t, Var biomass) {
        return Var.of(get(names.f(t)));
      }
    };
  }

  Trajectory trajectory(LifeCycle life, Curve curve, Span years) {
    return new Trajectory(
        productivity(life, curve), years.size(), drivers(new Names(years, life.steps())));
  }
}
