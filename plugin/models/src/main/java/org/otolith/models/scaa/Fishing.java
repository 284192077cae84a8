package org.otolith.models.scaa;

import java.util.List;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.numerics.fit.Trial;

/** Separable fishing mortality: each fleet's yearly multiplier times its selectivity at age. */
final class Fishing {
  /** By fleet and year: E = exp(log F1 + the deviations so far). */
  final Var[][] effort;

  /** By fleet, year and age: E·s·(1 − ρ), where ρ is the share released. */
  final Var[][][] landed;

  /** By fleet, year and age: E·s·ρ·(release mortality). */
  final Var[][][] discarded;

  /** By year and age, over all fleets. */
  final Var[][] total;

  private final List<Var[]> blocks;

  Fishing(Scaa model, Trial trial) {
    int years = model.years.size();
    int ages = model.ages.size();
    int fleets = model.fleets.size();
    this.blocks =
        model.parameters.blocks.stream()
            .map(block -> block.form().curve(trial.get(block.parameters()), model.ages))
            .toList();
    this.effort = new Var[fleets][years];
    this.landed = new Var[fleets][years][ages];
    this.discarded = new Var[fleets][years][ages];
    this.total = new Var[years][];
    for (int y = 0; y < years; y++) {
      total[y] = Var.of(new double[ages]);
    }
    for (int f = 0; f < fleets; f++) {
      Fleet fleet = model.fleets.get(f);
      Var[] logEffort = model.parameters.logEffort.get(f).path(trial, years);
      for (int y = 0; y < years; y++) {
        effort[f][y] = fleet.open[y] ? logEffort[y].exp() : Var.ZERO;
        for (int a = 0; a < ages; a++) {
          Var caught = effort[f][y].times(blocks.get(fleet.block[y])[a]);
          landed[f][y][a] = caught.times(1 - fleet.release[y][a]);
          discarded[f][y][a] = caught.times(fleet.release[y][a] * fleet.releaseMortality);
        }
        total[y] = Vars.plus(total[y], Vars.plus(landed[f][y], discarded[f][y]));
      }
    }
  }

  Var[] selectivity(Fleet fleet, int y) {
    return blocks.get(fleet.block[y]);
  }
}
