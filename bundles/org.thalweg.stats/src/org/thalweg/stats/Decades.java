package org.thalweg.stats;

/** Tells values that belong on a logarithmic scale, as those of a lognormal property do. */
public final class Decades {
  private static final double LEAST_RATIO = 20;

  private Decades() {}

  /**
   * Whether they are positive, span well over a decade, and have their median nearer the middle of
   * the range in logarithms.
   */
  public static boolean suit(double least, double median, double most) {
    return least > 0
        && most >= LEAST_RATIO * least
        && Math.abs(StrictMath.log(median / least) / StrictMath.log(most / least) - 0.5)
            < Math.abs((median - least) / (most - least) - 0.5);
  }
}
