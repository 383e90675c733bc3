package org.thalweg.patches.internal;

import java.util.stream.IntStream;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.mps.Places;
import org.thalweg.mps.variable.Scale;

/**
 * Turns a variable's values into small whole numbers: a facies into its position, and a continuous
 * value into one of {@link #COUNT} grades.
 */
final class Grades {
  static final int COUNT = 127;
  private static final int SAMPLE = 100_000;

  final Scale scale;

  /** The lowest value of each grade but the first; empty for facies. */
  private final double[] thresholds;

  /**
   * Grades lie half-way between even steps of value and even steps of rank. Values alone would lump
   * most of a skewed variable together, and ranks alone would magnify the noise within a mode.
   */
  Grades(Scale scale, Property image) {
    this.scale = scale;
    thresholds = new double[scale.coded() ? 0 : COUNT - 1];
    if (scale.coded()) {
      return;
    }
    int[] known =
        IntStream.range(0, image.size())
            .filter(cell -> Double.isFinite(image.value(cell)))
            .toArray();
    double[] sorted =
        IntStream.of(Places.spread(known.length, SAMPLE))
            .mapToDouble(i -> image.value(known[i]))
            .sorted()
            .toArray();
    double low = sorted[sorted.length / 200];
    double span =
        Math.max(Double.MIN_NORMAL, sorted[sorted.length - 1 - sorted.length / 200] - low);
    int rank = 0;
    for (int grade = 1; grade < COUNT; grade++) {
      while (rank < sorted.length - 1
          && Math.max(0, Math.min(1, (sorted[rank] - low) / span)) + rank / (double) sorted.length
              < 2.0 * grade / COUNT) {
        rank++;
      }
      thresholds[grade - 1] = sorted[rank];
    }
  }

  /** {@link Facies#UNKNOWN} for a missing value. */
  byte of(double value) {
    if (scale.coded()) {
      return scale.variable().classOf(value);
    }
    int low = 0;
    for (int high = thresholds.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (thresholds[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Double.isFinite(value) ? (byte) low : Facies.UNKNOWN;
  }

  /** How far two grades are from agreeing, from 0 to 1. */
  float mismatch(int first, int second) {
    if (thresholds.length == 0) {
      return first == second ? 0 : 1;
    }
    float gap = (first - second) * (3f / COUNT);
    return Math.min(1, gap * gap);
  }
}
