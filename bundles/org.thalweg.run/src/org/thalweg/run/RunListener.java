package org.thalweg.run;

import java.nio.file.Path;
import org.thalweg.core.Monitor;

/** Follows a job as it runs. Progress is that of the current stage. Any thread may call it. */
public interface RunListener extends Monitor {

  /** A report is ready, with its verdicts in one line. */
  default void judged(String summary) {}

  /** A file is complete and in its place. */
  default void wrote(Path file) {}

  /**
   * A step has drawn what it will.
   *
   * @param finished fewer than asked for only if it was cancelled or failed
   */
  default void drew(String step, int finished, int asked, long seed) {}
}
