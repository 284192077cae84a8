package org.otolith.plots;

/** A mark that can carry one piece of text inside the panel. */
interface Labelled extends Mark {
  Mark withLabel(String text);
}
