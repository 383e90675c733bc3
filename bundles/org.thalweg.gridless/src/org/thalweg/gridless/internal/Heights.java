package org.thalweg.gridless.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.RealDistribution;
import org.thalweg.core.RandomStream;

/**
 * The vertical extents of one set's fractures, cut off at the grid's top and base. They lie at
 * random depths, in and beyond the grid, so every layer has the same intensity.
 */
final class Heights {
  private static final int QUANTILES = 200;

  private final double[] quantiles;
  private final double thickness;

  /** On a map, the grid's thickness is 0. */
  Heights(RealDistribution heights, double thickness) {
    this.thickness = thickness;
    quantiles =
        IntStream.range(0, QUANTILES)
            .mapToDouble(rank -> heights.inverseCumulativeProbability((rank + 0.5) / QUANTILES))
            .toArray();
  }

  /** How many fractures meet the grid for each that meets a given layer. */
  double perLayer() {
    return thickness == 0 ? 1 : 1 + thickness / DoubleStream.of(quantiles).average().orElseThrow();
  }

  Extent anywhere(RandomStream random) {
    return meeting(0, thickness, random);
  }

  Extent through(double depth, RandomStream random) {
    return meeting(depth, depth, random).including(depth);
  }

  /** Tall fractures are the more likely to meet an interval. */
  private Extent meeting(double from, double to, RandomStream random) {
    if (thickness == 0) {
      return new Extent(0, 0);
    }
    double[] chances = DoubleStream.of(quantiles).map(height -> height + to - from).toArray();
    double height = quantiles[random.nextIndex(chances)];
    double top = random.nextDouble(from - height, to);
    return new Extent(Math.max(0, top), Math.min(thickness, top + height));
  }
}
