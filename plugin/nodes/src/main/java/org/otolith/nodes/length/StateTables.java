package org.otolith.nodes.length;

import java.util.Arrays;
import java.util.List;
import org.otolith.models.length.Drivers;
import org.otolith.models.length.LengthClasses;
import org.otolith.models.length.Population;
import org.otolith.models.length.Setup;
import org.otolith.models.length.Spawning;
import org.otolith.models.length.Year;
import org.otolith.numerics.ad.Var;
import org.otolith.numerics.ad.Vars;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.data.Span;

/** The fitted stock by length and by age, as tables. */
final class StateTables {
  private final Setup setup;
  private final LengthClasses classes;
  private final Span ages;
  private final double m;
  private final double[] selectivity;
  private final List<Year> years;

  /** From constant drivers. */
  StateTables(Setup setup, Drivers drivers) {
    Population population = Population.byAge(setup.structure(), drivers.rates());
    this.setup = setup;
    this.classes = setup.structure().classes();
    this.ages = setup.structure().ages();
    this.m = drivers.rates().m().value();
    this.selectivity = Vars.values(population.selectivity());
    this.years = drivers.run(population);
  }

  List<Year> years() {
    return years;
  }

  Table atLength() {
    TableBuilder table = new TableBuilder();
    double[] edges = classes.lowerEdges();
    for (int y = 0; y < years.size(); y++) {
      double[] n = Vars.values(years.get(y).atLength());
      double[] caught = caughtShare(years.get(y));
      double[] weight = setup.weight(y);
      for (int x = 0; x < n.length; x++) {
        table
            .row()
            .put("year", setup.years().at(y))
            .put("length", edges[x])
            .put("n", n[x])
            .put("caught", n[x] * caught[x])
            .put("f", years.get(y).f().value() * selectivity[x])
            .put("selectivity", selectivity[x])
            .put("weight", weight[x])
            .put("maturity", mature(x));
      }
    }
    return table.build();
  }

  /** Each age's means over its lengths. Its F is the one that gives its survival. */
  Table atAge() {
    TableBuilder table = new TableBuilder();
    double[] length = classes.midpoints();
    double[] one = new double[length.length];
    Arrays.fill(one, 1);
    double[] mature = new double[length.length];
    Arrays.setAll(mature, this::mature);
    for (int y = 0; y < years.size(); y++) {
      Year year = years.get(y);
      double[] weight = setup.weight(y);
      double[] caught = caughtShare(year);
      double[] escaping =
          Arrays.stream(selectivity).map(s -> Math.exp(-year.f().value() * s)).toArray();
      for (int a = 0; a < ages.size(); a++) {
        double[] n = Vars.values(year.numbers()[a]);
        double meanLength = mean(length, n, one);
        double[] squares =
            Arrays.stream(length).map(x -> (x - meanLength) * (x - meanLength)).toArray();
        table
            .row()
            .put("year", setup.years().at(y))
            .put("age", ages.at(a))
            .put("n", Arrays.stream(n).sum())
            .put("f", Math.abs(Math.log(mean(escaping, n, one))))
            .put("weight", mean(weight, n, one))
            .put("maturity", mean(mature, n, weight))
            .put("m", m)
            .put(
                "catch_weight",
                year.f().value() > 0 ? mean(weight, n, caught) : mean(weight, n, one))
            .put("spawn_time", setup.spawning().map(Spawning::time).orElse(Double.NaN))
            .put("female_share", setup.spawning().map(Spawning::femaleShare).orElse(Double.NaN))
            .put("mean_length", meanLength)
            .put("sd_length", Math.sqrt(mean(squares, n, one)));
      }
    }
    return table.build();
  }

  /** The last cohort whose whole life the years cover, or else the first. */
  Table cohort() {
    TableBuilder table = new TableBuilder();
    double[] edges = classes.lowerEdges();
    int entry = Math.max(0, years.size() - ages.size());
    for (int y = entry; y < years.size(); y++) {
      Var[] n = years.get(y).numbers()[y - entry];
      for (int x = 0; x < n.length; x++) {
        table
            .row()
            .put("year", setup.years().at(y))
            .put("age", ages.at(y - entry))
            .put("length", edges[x])
            .put("n", n[x].value());
      }
    }
    return table.build();
  }

  private double mature(int lengthClass) {
    return setup.spawning().map(spawning -> spawning.mature(lengthClass)).orElse(Double.NaN);
  }

  private double[] caughtShare(Year year) {
    Var[] z = year.z();
    double[] shares = new double[z.length];
    Arrays.setAll(shares, x -> year.f().times(z[x].meanSurvival()).value() * selectivity[x]);
    return shares;
  }

  /** The mean of a value over fish, each weighted as well; NaN if there are none. */
  private static double mean(double[] value, double[] n, double[] weight) {
    double sum = 0;
    double total = 0;
    for (int x = 0; x < n.length; x++) {
      sum += value[x] * n[x] * weight[x];
      total += n[x] * weight[x];
    }
    return sum / total;
  }
}
