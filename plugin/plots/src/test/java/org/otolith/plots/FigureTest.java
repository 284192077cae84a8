package org.otolith.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  private static final double NONE = Double.NaN;
  private static final Panel PLAIN = Panel.of(Axis.linear("x"), Axis.linear("y"));

  private static double[] of(double... values) {
    return values;
  }

  private static long count(String path, char command) {
    return path.chars().filter(c -> c == command).count();
  }

  @Test
  void usersTextStaysText() {
    String typed = "<script>alert(1)</script> & \"고등어\" マサバ ]]>";
    Panel panel =
        Panel.of(Axis.linear(typed), Axis.linear("y"))
            .titled(typed)
            .with(Layer.line(of(1, 2), of(1, 2)).named(typed));
    Drawn drawn = Drawn.of(Figure.of("x", typed, panel).withBanner(typed).withCaption(typed));
    assertEquals(5, Collections.frequency(drawn.texts(), typed));
    assertEquals(List.of(), drawn.elements("script"));
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() {
    String title = "a" + (char) 0 + "b" + (char) 0xd800 + "c";
    assertTrue(Drawn.of(Figure.of("x", title, PLAIN)).texts().contains("a�b�c"));
  }

  @Test
  void nameCannotLeaveItsFolder() {
    assertEquals("___etc_uace0-1", Figure.of("../etc/고-1", "", PLAIN).name());
  }

  @Test
  void svgIsSmallHasNoIdsAndIgnoresTheLocale() {
    List<String> usual = Gallery.all().stream().map(Figure::toSvg).toList();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertEquals(usual, Gallery.all().stream().map(Figure::toSvg).toList());
    } finally {
      Locale.setDefault(before);
    }
    for (String svg : usual) {
      assertTrue(svg.length() < 70_000);
      assertFalse(svg.contains(" id="));
    }
  }

  @Test
  void pointStandsAtItsTickLabels() throws IOException {
    Panel panel =
        Panel.of(Axis.years(), Axis.log("y").between(1, 1e4))
            .with(
                Layer.line(of(1990, 2020), of(1, 1)),
                Layer.point(2000, 1000, "").coloured(Colour.GREEN).thick());
    Figure figure = Figure.of("x", "", panel);
    Drawn drawn = Drawn.of(figure);
    BufferedImage image = Drawn.image(figure);
    int x = (int) (2 * drawn.place("2000", "x"));
    int y = (int) (2 * (drawn.place("1,000", "y") - 4));
    assertEquals(2 * figure.width(), image.getWidth());
    assertEquals(Colour.GREEN.rgb(), image.getRGB(x, y) & 0xffffff);
  }

  @Test
  void heatMapPutsEachValueInItsCell() throws IOException {
    Axis columns = Axis.categories("", List.of("left", "right"));
    Axis rows = Axis.categories("", List.of("low", "high"));
    HeatMap cells =
        HeatMap.ofGrid(of(0, 1), of(0, 1), new double[][] {{0, 9}, {NONE, 4}}).missingMeans("None");
    Figure figure = Figure.of("x", "", Panel.of(columns, rows).with(Layer.heatMap(cells)));
    Drawn drawn = Drawn.of(figure);
    BufferedImage image = Drawn.image(figure);
    int left = (int) (2 * drawn.place("left", "x"));
    int right = (int) (2 * drawn.place("right", "x"));
    int low = (int) (2 * drawn.place("low", "y"));
    assertEquals(Colour.ramp(0).rgb(), image.getRGB(left, low) & 0xffffff);
    assertEquals(Colour.ramp(1).rgb(), image.getRGB(right, low) & 0xffffff);
    assertEquals(0xd4d4d4, image.getRGB(left, (int) (2 * drawn.place("high", "y"))) & 0xffffff);
    assertTrue(drawn.texts().contains("None"));
  }

  @Test
  void shadedTableReadsFromTheTop() {
    Drawn drawn = Drawn.of(Gallery.table());
    assertEquals(drawn.place("2030", "x"), drawn.place("44", "x"), 0.11);
    assertEquals(drawn.place("1.0", "y"), drawn.place("44", "y"), 0.11);
    assertTrue(drawn.place("44", "y") < drawn.place("100", "y"));
  }

  @Test
  void missingValueBreaksLineAndLonePointShows() {
    Drawn drawn = Drawn.of(PLAIN.with(Layer.line(of(1, 2, 3, 4), of(1, 2, NONE, 3))));
    assertEquals(1, count(drawn.paths("stroke", Colour.BLUE).get(0), 'l'));
    assertEquals(1, drawn.paths("fill", Colour.BLUE).size());
  }

  @Test
  void bubbleAreaFollowsSize() {
    Drawn drawn = Drawn.of(PLAIN.with(Layer.bubbles(of(1, 2), of(1, 1), of(1, -4))));
    // The legend's samples come first; a half circle's arc ends one diameter along.
    assertTrue(drawn.paths("fill", Colour.BLUE).get(1).contains(" 16 0a"));
    assertTrue(drawn.paths("stroke", Colour.VERMILION).get(1).contains(" 32 0a"));
  }

  @Test
  void ellipseReachesItsChiSquareRadius() {
    Extent x = new Extent(Axis.linear(""));
    x.makeFlush();
    PolygonMark.ellipse(10, 0, 2, 1, 0.5, 0.95).extend(x, new Extent(Axis.linear("")));
    assertEquals(10 + 2 * Math.sqrt(5.991465), x.range().high(), 1e-5);
  }

  @Test
  void histogramCountsEveryFiniteValue() {
    Extent counts = new Extent(Axis.linear(""));
    counts.makeFlush();
    Histogram.of(of(1, 1, 1, NONE, 9), false).extend(new Extent(Axis.linear("")), counts);
    assertEquals(3, counts.range().high());
  }

  @Test
  void labelsOfCloseLinesKeepTheirOrder() {
    Drawn drawn =
        Drawn.of(
            PLAIN.with(
                Layer.line(of(0, 1), of(0, 100)),
                Layer.horizontal(3).labelled("Limit"),
                Layer.horizontal(1).labelled("Ban")));
    assertTrue(drawn.place("Limit", "y") < drawn.place("Ban", "y"));
    assertTrue(drawn.place("Limit", "x") - drawn.place("Ban", "x") > 20);
  }

  @Test
  void emptyFigureSaysSo() {
    assertTrue(Drawn.of(Figure.of("x", "Nothing")).texts().contains("No data"));
    assertTrue(Drawn.of(PLAIN.with(Layer.line(of(1), of(NONE)))).texts().contains("No data"));
  }

  @Test
  void smallMultiplesShareTheirLegendAndTitles() {
    List<String> texts = Drawn.of(Gallery.multiples()).texts();
    for (String once : List.of("Observed", "Fitted", "Age", "Share", "1967", "2024")) {
      assertEquals(1, Collections.frequency(texts, once), once);
    }
  }

  @Test
  void layerKeepsItsOwnCopyOfTheData() {
    double[] y = of(1, 2);
    Figure figure = Figure.of("x", "", PLAIN.with(Layer.line(of(1, 2), y)));
    String before = figure.toSvg();
    y[0] = 50;
    assertEquals(before, figure.toSvg());
  }

  @Test
  void arraysOfDifferentLengthsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Layer.line(of(1, 2), of(1)));
    assertThrows(IllegalArgumentException.class, () -> Layer.points(of(1), of(1), List.of("", "")));
  }

  @Test
  void kobeColoursDifferInGrey() {
    List<Colour> darkToLight =
        List.of(Colour.KOBE_RED, Colour.KOBE_GREEN, Colour.KOBE_ORANGE, Colour.KOBE_YELLOW);
    for (int i = 1; i < darkToLight.size(); i++) {
      assertTrue(darkToLight.get(i).luma() - darkToLight.get(i - 1).luma() > 25);
    }
  }

  @Test
  void drawingFillsAnyWindow() {
    for (int[] size : new int[][] {{3, 2}, {900, 60}, {60, 900}}) {
      BufferedImage image = new BufferedImage(size[0], size[1], BufferedImage.TYPE_INT_RGB);
      Gallery.mixed().draw(image.createGraphics(), size[0], size[1]);
      assertTrue((image.getRGB(size[0] - 1, size[1] - 1) & 0xff) > 128);
    }
  }

  @Test
  void machineWithNoFontsGivesTheSameSvgAndStillAnImage(@TempDir java.nio.file.Path folder)
      throws IOException, InterruptedException {
    ProcessBuilder child =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            PrintSvg.class.getName());
    String noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString();
    child.environment().put("FONTCONFIG_FILE", noFonts);
    Process process = child.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String svg = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor());
    assertEquals(Gallery.series().toSvg(), svg);
  }

  /** The program that runs with no fonts. */
  static final class PrintSvg {
    private PrintSvg() {}

    public static void main(String[] args) throws IOException {
      System.out.write(Gallery.series().toSvg().getBytes(StandardCharsets.UTF_8));
      System.out.flush();
      System.exit(Drawn.image(Gallery.series()).getWidth() > 0 ? 0 : 1);
    }
  }
}
