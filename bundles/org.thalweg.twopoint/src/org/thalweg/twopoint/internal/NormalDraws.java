package org.thalweg.twopoint.internal;

import java.util.stream.IntStream;

/** Standard normal values. The exact quantile took a quarter of a simulation's time. */
final class NormalDraws {
  private static final int STEPS = 4096;

  /** Outside so many steps from either end, a straight line is within 2e-5 of the quantile. */
  private static final int TAIL = 64;

  private static final double[] QUANTILES =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(step -> Histogram.normalQuantile(step / (double) STEPS))
          .toArray();

  private NormalDraws() {}

  static double quantile(double probability) {
    double place = probability * STEPS;
    int step = (int) place;
    return step < TAIL || step >= STEPS - TAIL
        ? Histogram.normalQuantile(probability)
        : QUANTILES[step] + (place - step) * (QUANTILES[step + 1] - QUANTILES[step]);
  }
}
