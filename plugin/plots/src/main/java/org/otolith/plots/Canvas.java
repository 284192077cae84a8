package org.otolith.plots;

/** A surface to paint on, in pixels from the top left. */
interface Canvas {
  void paint(Path path, Pen pen);

  /** Sets one line of text with its baseline through the point. */
  void write(String text, double x, double y, Lettering lettering);

  /** Cuts off whatever is painted outside the box, until {@link #unclip}. */
  void clip(Box box);

  void unclip();
}
