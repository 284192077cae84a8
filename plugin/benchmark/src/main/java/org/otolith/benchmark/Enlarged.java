package org.otolith.benchmark;

import java.util.Arrays;
import java.util.Random;
import org.otolith.stock.Row;
import org.otolith.stock.Stock;
import org.otolith.stock.TableBuilder;

/** Made-up inputs of any size. */
final class Enlarged {
  private Enlarged() {}

  /** The same fish, with each 1 cm class shared equally between narrower ones. */
  static Stock withFinerClasses(Stock stock, int parts) {
    TableBuilder lengths = new TableBuilder();
    for (Row row : stock.table("lengths").rows()) {
      for (int part = 0; part < parts; part++) {
        lengths
            .row()
            .put("year", row.number("year"))
            .put("length", (row.number("length") * parts + part) / parts)
            .put("count", row.number("count") / parts);
      }
    }
    return Stock.EMPTY.with("catch", stock.table("catch")).with("lengths", lengths.build());
  }

  /** A simulated stock under a cycling F, with one fleet and one survey, both aged. */
  static Stock withAges(int years, int ages) {
    Random random = new Random(1);
    double m = 1.8 / ages;
    double[] weight = new double[ages];
    double[] selectivity = new double[ages];
    double[] n = new double[ages];
    Arrays.setAll(weight, a -> Math.pow(1 - Math.exp(-m * (a + 2)), 3));
    Arrays.setAll(selectivity, a -> 1 / (1 + Math.exp(3 - 10.0 * a / ages)));
    Arrays.setAll(n, a -> 1000 * Math.exp(-1.5 * m * a));
    TableBuilder caught = new TableBuilder();
    TableBuilder seen = new TableBuilder();
    TableBuilder index = new TableBuilder();
    for (int year = 1601; year <= 1600 + years; year++) {
      double f = m * (1.2 + Math.sin(year / 5.0));
      n[0] = 1000 * noise(random, 0.4);
      index.row().put("index", "survey").put("year", year).put("unit", "number").put("cv", 0.2);
      double surveyed = 0;
      double[] next = new double[ages];
      for (int a = 0; a < ages; a++) {
        double z = m + f * selectivity[a];
        double dead = n[a] * (1 - Math.exp(-z));
        surveyed += n[a] * selectivity[a];
        caught.row().put("year", year).put("age", a + 1).put("sample_size", 100);
        caught.put("value", dead * (z - m) / z * noise(random, 0.1));
        seen.row().put("index", "survey").put("year", year).put("age", a + 1);
        seen.put("sample_size", 100).put("value", n[a] * selectivity[a] * noise(random, 0.1));
        next[Math.min(a + 1, ages - 1)] += n[a] - dead;
      }
      index.put("month", 1).put("value", surveyed * noise(random, 0.2));
      System.arraycopy(next, 0, n, 0, ages);
    }
    TableBuilder biology = new TableBuilder();
    for (int a = 0; a < ages; a++) {
      biology.row().put("age", a + 1).put("weight", weight[a]).put("m", m);
      biology.put("maturity", selectivity[a]);
    }
    return Stock.EMPTY
        .with("catch_at_age", caught.build())
        .with("indices", index.build())
        .with("index_at_age", seen.build())
        .with("biology", biology.build());
  }

  private static double noise(Random random, double sd) {
    return Math.exp(sd * random.nextGaussian());
  }
}
