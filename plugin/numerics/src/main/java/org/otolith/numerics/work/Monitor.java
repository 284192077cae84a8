package org.otolith.numerics.work;

import java.util.concurrent.CancellationException;

/** Where long work reports its progress and learns that it should stop. Thread-safe. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor NONE =
      new Monitor() {
        @Override
        public void progress(double fraction, String message) {}

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** Reports that this share of the work, from 0 to 1, is done. */
  void progress(double fraction, String message);

  boolean isCancelled();

  /** Throws {@link CancellationException} if the user asked to stop. Cheap enough for loops. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** A monitor for the part of this work that lies between two fractions. */
  default Monitor part(double from, double to) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public void progress(double fraction, String message) {
        whole.progress(from + fraction * (to - from), message);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  /** A monitor that cancels with this one but shows nothing, for one task among many. */
  default Monitor quiet() {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public void progress(double fraction, String message) {}

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
