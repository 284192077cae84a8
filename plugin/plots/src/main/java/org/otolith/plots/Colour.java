package org.otolith.plots;

import java.util.List;

/**
 * A colour as 0xRRGGBB. The named ones are Okabe and Ito's, which stay apart for the colour-blind.
 */
public record Colour(int rgb) {
  public static final Colour BLUE = new Colour(0x0072b2);
  public static final Colour VERMILION = new Colour(0xd55e00);
  public static final Colour GREEN = new Colour(0x009e73);
  public static final Colour ORANGE = new Colour(0xe69f00);
  public static final Colour PURPLE = new Colour(0xcc79a7);
  public static final Colour SKY = new Colour(0x56b4e9);
  public static final Colour YELLOW = new Colour(0xf0e442);
  public static final Colour BLACK = new Colour(0x222222);
  public static final Colour GREY = new Colour(0x777777);
  public static final Colour WHITE = new Colour(0xffffff);

  /** Kobe quadrant: enough fish, fished lightly enough. The four also differ in grey. */
  public static final Colour KOBE_GREEN = new Colour(0x7fcdb4);

  /** Kobe quadrant: too few fish, fished lightly enough. */
  public static final Colour KOBE_YELLOW = new Colour(0xfcf6bd);

  /** Kobe quadrant: enough fish, fished too hard. */
  public static final Colour KOBE_ORANGE = new Colour(0xfbcf8f);

  /** Kobe quadrant: too few fish, fished too hard. */
  public static final Colour KOBE_RED = new Colour(0xe07b6c);

  private static final List<Colour> SERIES =
      List.of(BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, BLACK, GREY);

  /** Points on the viridis scale, whose lightness rises evenly. */
  private static final int[] RAMP = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  /** The colour of the i-th of several unordered series, from 0. They repeat after eight. */
  public static Colour series(int i) {
    return SERIES.get(Math.floorMod(i, SERIES.size()));
  }

  /** The colour of the i-th of n ordered series (ages, peels, levels), from dark to light. */
  public static Colour ordered(int i, int n) {
    // The palest yellow is left out: a line in it is lost on white.
    return ramp(n > 1 ? 0.88 * i / (n - 1) : 0.3);
  }

  /** The colour at a share of the way from dark purple (0) to yellow (1). */
  public static Colour ramp(double share) {
    double position = (share > 0 ? Math.min(1, share) : 0) * (RAMP.length - 1);
    int below = Math.min((int) position, RAMP.length - 2);
    return new Colour(RAMP[below]).towards(new Colour(RAMP[below + 1]), position - below);
  }

  /** This colour mixed with a share (0 to 1) of white. */
  public Colour lighter(double share) {
    return towards(WHITE, share);
  }

  Colour towards(Colour other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = (1 - share) * channel(shift) + share * other.channel(shift);
      mixed |= (int) Math.round(channel) << shift;
    }
    return new Colour(mixed);
  }

  /** The shade that this prints as in grey, from 0 (black) to 255. */
  double luma() {
    return 0.299 * channel(16) + 0.587 * channel(8) + 0.114 * channel(0);
  }

  /** The ink that reads best on this colour. */
  Colour contrast() {
    return luma() < 125 ? WHITE : BLACK;
  }

  private int channel(int shift) {
    return (rgb >> shift) & 0xff;
  }
}
