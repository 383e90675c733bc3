package org.thalweg.run;

import java.util.Optional;

/**
 * How a run treats the realizations of an unfinished one.
 *
 * @param keepsParts whether it leaves each realization on disk until the results are written
 * @param resumes whether it takes up those that an earlier run left
 * @param only if present, it draws just these and writes no joint file, as a cluster's task does
 */
public record RunMode(boolean keepsParts, boolean resumes, Optional<int[]> only) {
  /** For a caller that keeps track of the realizations itself. */
  static final RunMode PLAIN = new RunMode(false, false, Optional.empty());

  public static RunMode whole(boolean resumes) {
    return new RunMode(true, resumes, Optional.empty());
  }

  public static RunMode only(int[] numbers) {
    return new RunMode(true, true, Optional.of(numbers));
  }
}
