package org.thalweg.run;

import java.nio.file.Path;
import org.thalweg.core.Monitor;
import org.thalweg.core.threads.ForwardingMonitor;
import org.thalweg.report.Document;

/** Follows a job as it runs. Progress is that of the current stage. Any thread may call it. */
public interface RunListener extends Monitor {

  /** One that hears only what a monitor does. */
  static RunListener of(Monitor monitor) {
    class Plain extends ForwardingMonitor implements RunListener {
      Plain() {
        super(monitor);
      }
    }

    return new Plain();
  }

  /** A report is ready, with its verdicts in one line. */
  default void judged(String summary) {}

  /** An operation has given a document, which may be about to be written to files too. */
  default void answered(Document document, boolean written) {}

  /** A file is complete and in its place. */
  default void wrote(Path file) {}

  /**
   * A step has drawn what it will.
   *
   * @param finished fewer than asked for only if it was cancelled or failed
   */
  default void drew(String step, int finished, int asked, long seed) {}
}
