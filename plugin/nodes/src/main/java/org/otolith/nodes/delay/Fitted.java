package org.otolith.nodes.delay;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.otolith.advice.Assessment;
import org.otolith.models.delay.Curve;
import org.otolith.models.delay.DelayAssessment;
import org.otolith.models.delay.Growth;
import org.otolith.models.delay.LifeCycle;
import org.otolith.nodes.api.Settings;
import org.otolith.nodes.sampling.Sampling;
import org.otolith.stock.Table;
import org.otolith.stock.Tables;
import org.otolith.stock.data.Span;

/** A fit, rebuilt from its results alone: the input tables may have been withheld. */
record Fitted(
    LifeCycle life, Curve curve, Span years, ParameterSet central, Optional<Table> draws) {
  static Fitted of(Tables tables, Settings settings) {
    ParameterSet central = ParameterSet.of(tables.table("parameters"));
    Table atAge = tables.table("at_age");
    Span years = Span.years(atAge);
    double[] maturity =
        atAge.filter(row -> row.integer("year") == years.last()).numbers("maturity");
    LifeCycle life =
        new LifeCycle(
            DelaySettings.steps(settings),
            DelaySettings.spawnStep(settings),
            Span.ages(atAge).first(),
            new Growth(central.get("omega"), central.get("rho"), central.get("w0")),
            Arrays.stream(maturity).boxed().toList());
    return new Fitted(
        life,
        settings.get(DelaySettings.RECRUITMENT),
        years,
        central,
        DelaySettings.isSampled(settings)
            ? Optional.of(tables.table(Sampling.TABLE))
            : Optional.empty());
  }

  /** The number of draws, or one at the mode. */
  int size() {
    return draws.map(Table::size).orElse(1);
  }

  ParameterSet draw(int index) {
    return draws.map(table -> central.with(table.row(index))).orElse(central);
  }

  /** Each is built when it is asked for. */
  List<Assessment> assessments() {
    return new AbstractList<>() {
      @Override
      public Assessment get(int index) {
        return new DelayAssessment(draw(index).trajectory(life, curve, years), years);
      }

      @Override
      public int size() {
        return Fitted.this.size();
      }
    };
  }
}
