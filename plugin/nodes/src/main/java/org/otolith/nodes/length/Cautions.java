package org.otolith.nodes.length;

import java.util.List;
import org.otolith.models.length.LengthModel;
import org.otolith.models.length.Rates;
import org.otolith.models.length.Structure;
import org.otolith.models.length.Year;
import org.otolith.nodes.api.Run;
import org.otolith.stock.Row;
import org.otolith.stock.Table;
import org.otolith.stock.check.Words;

/** Warnings about a fit that has converged and may still mislead. */
final class Cautions {
  private static final double MANY_SURVIVORS = 0.1;
  private static final double CROWDED_CLASS = 0.02;
  private static final double LARGE_CV = 1;

  private Cautions() {}

  static void give(Run run, LengthModel model, Rates rates, List<Year> years, Table series) {
    Structure structure = model.setup().structure();
    double outliving = Math.exp(-rates.m().value() * structure.ages().size());
    if (!structure.plusGroup() && outliving > MANY_SURVIVORS) {
      run.warn(
          "Fish leave the model after age "
              + structure.ages().last()
              + ", but at an M of "
              + Words.number(rates.m().value(), 2)
              + " as many as "
              + Math.round(100 * outliving)
              + "% of unfished recruits would live longer. Reference points assume that they do"
              + " not: if they do, set plus-group or more ages.");
    }
    if (!model.assumptions().equilibriumStart()) {
      run.warn(
          "The sea starts empty, so biomass and SSB lack their older cohorts before "
              + (model.setup().years().first() + structure.ages().size() - 1)
              + ". Do not read those years as a low stock.");
    }
    int top = structure.classes().count() - 1;
    double crowding =
        years.stream().mapToDouble(year -> year.catchShares()[top].value()).average().orElse(0);
    if (crowding > CROWDED_CLASS && structure.linf() > structure.classes().end()) {
      run.warn(
          "Fish cannot grow past the last length class, which ends at "
              + Words.number(structure.classes().end())
              + ", short of linf, and they crowd there. Unless that class holds all longer fish,"
              + " set length-range to reach further.");
    }
    Row last = series.row(series.size() - 1);
    if (last.number("biomass_se", 0) > LARGE_CV * last.number("biomass", 0)) {
      run.warn(
          "The size of the stock is poorly determined: the last biomass has a standard error larger"
              + " than itself. Fix m or k, or add an index.");
    }
  }
}
