package org.thalweg.twopoint.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.thalweg.stats.Decades;

/** The distribution of some values, as a table of quantiles, with their normal scores. */
final class Histogram {
  /** Large images are thinned to this many quantiles. */
  private static final int MOST_VALUES = 5000;

  /** How far the table reaches into each tail of the normal distribution, as a probability. */
  private static final double TAIL = 1e-9;

  private final double[] values;
  private final double[] probabilities;
  private final double[] scores;

  /** Whether the table holds the logarithms of the values. */
  private final boolean logarithmic;

  /**
   * Each value lies at the middle of its weight, (i + 0.5) / n if all weigh the same, and quantiles
   * are linear in between. Each tail runs on by half the mean gap between values, but not across
   * zero. Values that are spread over orders of magnitude, as permeabilities are, are treated so in
   * their logarithms.
   *
   * @param stepped whether to give back only the values themselves, as for codes
   */
  Histogram(Distribution distribution, boolean stepped) {
    double[] given = distribution.sorted();
    logarithmic =
        !stepped && Decades.suit(given[0], given[given.length / 2], given[given.length - 1]);
    double[] sorted = logarithmic ? DoubleStream.of(given).map(StrictMath::log).toArray() : given;
    int count = Math.min(sorted.length, MOST_VALUES);
    double[] below = distribution.cumulative(count);
    IntToDoubleFunction value =
        i -> sorted[(int) Math.round(i * (sorted.length - 1.0) / Math.max(1, count - 1))];
    if (stepped) {
      values = IntStream.range(0, 2 * count).mapToDouble(i -> value.applyAsDouble(i / 2)).toArray();
      probabilities = IntStream.range(0, 2 * count).mapToDouble(i -> below[(i + 1) / 2]).toArray();
    } else {
      double least = sorted[0];
      double most = sorted[sorted.length - 1];
      double tail = (most - least) / (2 * sorted.length);
      values =
          IntStream.rangeClosed(-1, count)
              .mapToDouble(
                  i ->
                      i < 0
                          ? (least >= 0 && !logarithmic ? Math.max(0, least - tail) : least - tail)
                          : i < count ? value.applyAsDouble(i) : most + tail)
              .toArray();
      probabilities =
          IntStream.rangeClosed(-1, count)
              .mapToDouble(i -> (below[Math.max(0, i)] + below[Math.min(count, i + 1)]) / 2)
              .toArray();
    }
    scores = DoubleStream.of(probabilities).map(Histogram::normalQuantile).toArray();
  }

  static double normalQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * Math.max(TAIL, Math.min(1 - TAIL, probability)) - 1);
  }

  double quantile(double probability) {
    return fromTable(interpolate(probabilities, values, probability, true));
  }

  /** The probability of no more than this value. */
  double cumulative(double value) {
    return interpolate(values, probabilities, toTable(value), true);
  }

  private double toTable(double value) {
    return logarithmic ? StrictMath.log(Math.max(0, value)) : value;
  }

  private double fromTable(double entry) {
    return logarithmic ? StrictMath.exp(entry) : entry;
  }

  /** Equal values share the score of their middle rank. */
  double score(double value) {
    double least = Math.min(0.5 / values.length, probabilities[1]);
    double most = Math.max(1 - 0.5 / values.length, probabilities[values.length - 2]);
    double rank =
        (interpolate(values, probabilities, toTable(value), false) + cumulative(value)) / 2;
    return normalQuantile(Math.max(least, Math.min(most, rank)));
  }

  double value(double score) {
    // The tails span many scores but little probability, and are even in the latter.
    boolean inTail = score < scores[1] || score > scores[scores.length - 2];
    return inTail
        ? quantile((1 + Erf.erf(score / Math.sqrt(2))) / 2)
        : fromTable(interpolate(scores, values, score, true));
  }

  double spread() {
    return fromTable(values[values.length - 1]) - fromTable(values[0]);
  }

  /** Linear in a rising table. Where x repeats, the last or the first of its entries counts. */
  private static double interpolate(double[] xs, double[] ys, double x, boolean last) {
    int low = 0;
    int high = xs.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (last ? xs[middle] <= x : xs[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == 0 || low == xs.length) {
      return ys[Math.max(0, low - 1)];
    }
    return ys[low - 1] + (ys[low] - ys[low - 1]) * (x - xs[low - 1]) / (xs[low] - xs[low - 1]);
  }
}
