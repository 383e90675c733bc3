package org.thalweg.cli.internal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.thalweg.core.Numbers;

/** A bar with the time left: redrawn in place on a terminal, and a line now and then in a log. */
final class ProgressBar {
  private static final int WIDTH = 24;
  private static final long SECOND = 1_000_000_000L;

  private final PrintWriter err;
  private final boolean inPlace;
  private final LongSupplier clock;
  private String label = "";
  private long started;
  private long nextDrawing;
  private int drawnLength;

  private record Mark(long time, double fraction) {}

  /** The pace is taken since the older mark, which leaves the slow start ever further behind. */
  private Mark older = new Mark(0, 0);

  private Mark newer = older;

  /** The clock gives nanoseconds. */
  ProgressBar(PrintWriter err, boolean inPlace, LongSupplier clock) {
    this.err = err;
    this.inPlace = inPlace;
    this.clock = clock;
  }

  void start(String description) {
    clear();
    label = description;
    started = clock.getAsLong();
    nextDrawing = started + pause(0);
    older = new Mark(started, 0);
    newer = older;
  }

  /** Lines in a log come ever more rarely, so that a long run does not flood it. */
  private long pause(long elapsed) {
    return inPlace ? SECOND / 10 : Math.max(2 * SECOND, elapsed / 5);
  }

  void update(double fraction) {
    long now = clock.getAsLong();
    if (now - started >= 1.5 * (newer.time - started) && fraction > newer.fraction) {
      older = newer;
      newer = new Mark(now, fraction);
    }
    // The first moments, with the compiler still warming up, would forecast hours.
    if (now - nextDrawing < 0 || fraction <= 0 || fraction < 0.01 && now - started < 5 * SECOND) {
      return;
    }
    nextDrawing = now + pause(now - started);
    double done = Math.min(1, fraction);
    int filled = (int) (done * WIDTH);
    String line =
        "%s [%s%s] %s %%, %s left"
            .formatted(
                label,
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                (int) (100 * done),
                duration(
                    Math.ceil(
                        (now - older.time)
                            * (1 - done)
                            / Math.max(1e-9, done - older.fraction)
                            / SECOND)));
    if (inPlace) {
      err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
      drawnLength = line.length();
    } else {
      err.println(line);
    }
    err.flush();
  }

  void clear() {
    if (drawnLength > 0) {
      err.print("\r" + " ".repeat(drawnLength) + "\r");
      err.flush();
      drawnLength = 0;
    }
  }

  /** The time since the stage started. */
  String elapsed() {
    return duration((clock.getAsLong() - started) / (double) SECOND);
  }

  private static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return Numbers.format(Numbers.round(seconds, 2)) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }
}
