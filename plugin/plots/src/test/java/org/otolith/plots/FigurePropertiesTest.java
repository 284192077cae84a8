package org.otolith.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.w3c.dom.Element;

class FigurePropertiesTest {
  @Provide
  Arbitrary<double[]> awkward() {
    Arbitrary<Double> special =
        Arbitraries.of(
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.MAX_VALUE,
            Double.MIN_VALUE,
            -0.0,
            1.0,
            Math.nextUp(1.0),
            1e299,
            -1e299,
            1e-200,
            1e17);
    return Arbitraries.oneOf(special, Arbitraries.doubles().between(-50, 50))
        .array(double[].class)
        .ofSize(3);
  }

  @Provide
  Arbitrary<Axis> axes() {
    return Arbitraries.of(
        Axis.linear(""),
        Axis.linear("").fromZero(),
        Axis.linear("").between(2, Double.NaN),
        Axis.linear("").between(5, -5).reversed(),
        Axis.log("").fromZero(),
        Axis.years(),
        Axis.integers(""),
        Axis.categories("", List.of()));
  }

  @Property(seed = "1", tries = 250)
  void anyNumbersGiveSoundPaths(
      @ForAll("awkward") double[] x,
      @ForAll("awkward") double[] y,
      @ForAll("awkward") double[] z,
      @ForAll("axes") Axis across,
      @ForAll("axes") Axis up) {
    List<Layer> layers =
        List.of(
            Layer.lineWithPoints(x, y),
            Layer.points(x, y, List.of("a", "b", "c")),
            Layer.band(x, y, z),
            Layer.errorBars(x, y, z),
            Layer.horizontalBars(x, y),
            Layer.densityHistogram(x),
            Layer.bubbles(x, y, z),
            Layer.heatMap(HeatMap.of(x, y, z)),
            Layer.heatMap(HeatMap.of(x, y, z).showingValues(1)),
            Layer.rectangle(x[0], x[1], y[0], y[1]).labelled("r"),
            Layer.ellipse(x[0], y[0], x[1], y[1], z[0], 0.9),
            Layer.best(x[0], y[0]),
            Layer.vertical(x[0]).labelled("v"),
            Layer.diagonal());
    Panel bare = Panel.of(across, up);
    Figure figure = Figure.of("x", "", layers.stream().map(bare::with).toList());
    for (Element path : Drawn.of(figure).elements("path")) {
      String outline = path.getAttribute("d");
      assertTrue(outline.startsWith("m") && !outline.matches(".*\\d{8}.*"), outline);
    }
  }

  @Property(seed = "1", tries = 200)
  void anyTextSurvivesTheParser(@ForAll String text) {
    Panel panel =
        Panel.of(Axis.categories(text, List.of(text)), Axis.linear(text))
            .titled(text)
            .with(Layer.point(0, 1, text).named(text), Layer.note(Corner.TOP_LEFT, text));
    Drawn drawn = Drawn.of(Figure.of(text, text, panel).withBanner(text));
    assertEquals(Lettering.printable(text), drawn.elements("title").get(0).getTextContent());
  }
}
