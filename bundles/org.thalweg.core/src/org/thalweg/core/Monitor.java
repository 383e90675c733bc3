package org.thalweg.core;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.thalweg.core.threads.ForwardingMonitor;

/** The line from long work back to the user. Any thread may call it. */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor SILENT = new Monitor() {};

  /** Hears nothing, and cancels once the condition holds. */
  static Monitor cancelledBy(BooleanSupplier condition) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return condition.getAsBoolean();
      }
    };
  }

  /** For a part of the work, which begins at one fraction of the whole and takes a share of it. */
  default Monitor part(double from, double share) {
    return new ForwardingMonitor(this) {
      @Override
      public void progress(double fraction) {
        super.progress(from + share * fraction);
      }
    };
  }

  /** Tells of something that the work goes on in spite of. */
  default void warn(String message) {}

  /** Tells something that the user may like to know, such as how a file was understood. */
  default void note(String text) {}

  /** Tells that a stage starts, such as "snesim: 20 realizations". Progress starts again at 0. */
  default void stage(String description) {}

  /** Tells how much of the work is done, from 0 to 1. */
  default void progress(double fraction) {}

  default boolean cancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the user gave up. Call it several times a second. */
  default void checkCancelled() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }
}
