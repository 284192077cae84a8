package org.otolith.plots;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One figure of each kind, on made-up numbers: the tests' material, and examples of use. */
final class Gallery {
  private static final double[] YEARS = range(1985, 2024);
  private static final double[] SSB = map(YEARS, y -> 3e5 + 1.5e5 * StrictMath.sin(y / 4));

  private Gallery() {}

  static List<Figure> all() {
    return List.of(series(), kobe(), bubbles(), heatMap(), table(), multiples(), mixed());
  }

  static Figure series() {
    Panel panel =
        Panel.of(Axis.years(), Axis.linear("SSB").fromZero())
            .with(
                Layer.band(YEARS, map(SSB, s -> 0.8 * s), map(SSB, s -> 1.25 * s))
                    .named("95% interval"),
                Layer.line(YEARS, SSB).named("고등어 マサバ <script>"),
                Layer.horizontal(143000).labelled("Limit"));
    return Figure.of("ssb", "Spawning stock biomass", panel).withBanner("Did not converge");
  }

  static Figure kobe() {
    double[] x = map(YEARS, y -> 1 + (y - 1970) / 80 * StrictMath.sin(y / 5));
    double[] y = map(YEARS, t -> 1.1 + (t - 1970) / 70 * StrictMath.cos(t / 5));
    Panel panel =
        Panel.of(Axis.linear("SSB / SBmsy").fromZero(), Axis.linear("F / Fmsy").fromZero())
            .with(
                Layer.rectangle(NEGATIVE_INFINITY, 1, 1, POSITIVE_INFINITY)
                    .coloured(Colour.KOBE_RED)
                    .labelled("12%"),
                Layer.rectangle(1, POSITIVE_INFINITY, 1, POSITIVE_INFINITY)
                    .coloured(Colour.KOBE_ORANGE)
                    .labelled("80%"),
                Layer.rectangle(NEGATIVE_INFINITY, 1, NEGATIVE_INFINITY, 1)
                    .coloured(Colour.KOBE_YELLOW),
                Layer.rectangle(1, POSITIVE_INFINITY, NEGATIVE_INFINITY, 1)
                    .coloured(Colour.KOBE_GREEN),
                Layer.vertical(0.46).labelled("Limit"),
                Layer.ellipse(x[39], y[39], 0.1, 0.15, -0.7, 0.95).named("95% region"),
                Layer.lineWithPoints(x, y).coloured(Colour.BLACK).sized(0.7),
                Layer.point(x[0], y[0], "1985").marker(Marker.SQUARE).thick(),
                Layer.point(x[39], y[39], "2024").thick());
    return Figure.of("kobe", "Kobe plot", panel).withSize(640, 600);
  }

  static Figure bubbles() {
    Panel panel =
        Panel.of(Axis.years(), Axis.integers("Age"))
            .with(
                Layer.bubbles(
                    map(range(0, 319), i -> 1985 + Math.floor(i / 8)),
                    map(range(0, 319), i -> 1 + i % 8),
                    normals(320)));
    return Figure.of("residuals", "Residuals", panel);
  }

  static Figure heatMap() {
    double[] h = map(range(5, 20), i -> i / 20);
    double[] m = map(range(1, 28), i -> i / 20);
    double[][] objective = new double[m.length][];
    for (int j = 0; j < m.length; j++) {
      double away = m[j] - 0.8;
      objective[j] = map(h, x -> 2400 + 90 * away * away + 50 * (x - 0.35) * (x - 0.35));
    }
    objective[0][0] = Double.NaN;
    Panel panel =
        Panel.of(Axis.linear("Steepness"), Axis.linear("M"))
            .with(
                Layer.heatMap(HeatMap.ofGrid(h, m, objective).titled("Objective")),
                Layer.failed(new double[] {0.25}, new double[] {0.05}),
                Layer.best(0.35, 0.8));
    return Figure.of("profile", "Objective by steepness and M", panel);
  }

  static Figure table() {
    Panel panel =
        Panel.shadedTable(
            Axis.categories("β", List.of("1.0", "0.8", "0.6")),
            Axis.categories("Year", List.of("2025", "2026", "2030")),
            new double[][] {{0, 12, 44}, {0, 31, 79}, {Double.NaN, 55, 100}},
            0);
    return Figure.of("beta", "Chance of being above the target (%)", panel);
  }

  static Figure multiples() {
    double[] ages = range(1, 9);
    List<Panel> panels = new ArrayList<>();
    for (int year = 1967; year <= 2024; year++) {
      double peak = 2 + year % 4;
      double[] shares = map(ages, a -> 0.4 * StrictMath.exp(-(a - peak) * (a - peak) / 3));
      panels.add(
          Panel.of(Axis.integers("Age"), Axis.linear("Share").fromZero())
              .titled(Integer.toString(year))
              .with(
                  Layer.bars(ages, shares).named("Observed"),
                  Layer.line(ages, shares).coloured(Colour.BLACK).named("Fitted")));
    }
    return Figure.of("ages", "Age compositions", panels).withSharedAxes();
  }

  static Figure mixed() {
    double[] f = map(range(0, 40), i -> i / 20);
    double[] yield = map(f, x -> 4e9 * x * StrictMath.exp(-2 * x));
    Axis models = Axis.categories("", List.of("Yearly delay-difference", "Monthly", "Tuned VPA"));
    List<String> years = IntStream.range(1985, 2025).mapToObj(Integer::toString).toList();
    return Figure.of(
        "mixed",
        "Other kinds",
        Panel.of(Axis.linear("F"), Axis.linear("Yield").fromZero())
            .titled("Stacked areas")
            .with(Layer.stackedAreas(f, List.of("Age 1", "Age 2"), new double[][] {yield, yield})),
        Panel.of(Axis.linear("Residual"), Axis.linear("Count"))
            .titled("Histogram")
            .with(Layer.histogram(normals(500)), Layer.note(Corner.TOP_RIGHT, "p = 0.4\nn = 500")),
        Panel.of(Axis.linear("SSB"), Axis.log("Recruits"))
            .titled("Labelled points")
            .with(Layer.points(SSB, map(normals(40), StrictMath::exp), years)),
        Panel.of(models, Axis.linear("Mohn's ρ"))
            .with(
                Layer.groupedBars(models.positions(), new double[] {0.2, -0.1, 0.4}, 0, 2),
                Layer.groupedBars(models.positions(), new double[] {0.1, -0.2, 0.3}, 1, 2)),
        Panel.of(Axis.years(), Axis.linear("Index").between(0, 5e5))
            .with(
                Layer.errorBars(YEARS, map(SSB, s -> 0.7 * s), map(SSB, s -> 1.4 * s)),
                Layer.points(YEARS, SSB),
                Layer.line(YEARS, map(SSB, s -> 0.9 * s)).series(1).named("Second")),
        Panel.of(Axis.years(), Axis.linear("Nothing")));
  }

  private static double[] normals(int n) {
    return DoubleStream.generate(new Random(1)::nextGaussian).limit(n).toArray();
  }

  private static double[] range(int from, int to) {
    return IntStream.rangeClosed(from, to).asDoubleStream().toArray();
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return DoubleStream.of(values).map(function).toArray();
  }
}
