package org.thalweg.tools.internal.statistics;

import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;

/**
 * The pairs of values that a variogram is measured on. Beyond a budget they are sampled at random.
 */
interface Pairs {
  /** About a second's work. */
  double BUDGET = 2e7;

  /** The distance between classes that suits so many of them. */
  double lag(int lags);

  double verticalLag(int lags);

  /** Returns whether all pairs were taken. */
  boolean addTo(LagBins bins, Monitor monitor);

  /**
   * The step to the next pair, when one in so many is taken. A fixed step could beat with the grid.
   */
  static int step(int stride, RandomStream random) {
    return stride == 1 ? 1 : 1 + random.nextInt(2 * stride - 1);
  }
}
