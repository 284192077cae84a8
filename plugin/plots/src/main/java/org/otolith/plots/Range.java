package org.otolith.plots;

/** The part of an axis that a panel shows, on the axis's even scale (log 10 for a log axis). */
record Range(Axis axis, double low, double high) {
  double span() {
    return high - low;
  }

  /** Lays the range between the pixels at which an ordinary axis has its low and high ends. */
  Scale across(double lowEnd, double highEnd) {
    return axis.isReversed() ? new Scale(this, highEnd, lowEnd) : new Scale(this, lowEnd, highEnd);
  }
}
