package org.thalweg.snesim.internal;

import java.util.List;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.PatternIndex;

/**
 * What all realizations share of one of the multiple grids.
 *
 * @param spacing the cells between its nodes
 * @param passes the most post-processing passes
 * @param threshold how often a node may be dropped and still stay
 * @param leastBoundaries the density of facies boundaries at which passes stop
 * @param patterns of each region's image, or of one for all
 */
record Level(
    Offset spacing, List<Patterns> patterns, int passes, int threshold, double leastBoundaries) {
  private static final int MOST_PASSES = 16;

  /**
   * A dropped datum shows an anomaly only as far as the image holds all sound patterns. Where it
   * does not, passes would trade rare shapes for common ones, so there are fewer.
   */
  static int defaultPasses(PatternIndex index) {
    return (int) Math.ceil(MOST_PASSES * (1 - index.singletonShare()));
  }

  /** The drops to be expected of a sound node, if they are Poisson and a seen pattern has none. */
  static int defaultThreshold(PatternIndex index) {
    return (int) -StrictMath.log(Math.max(0.01, 1 - index.singletonShare()));
  }
}
