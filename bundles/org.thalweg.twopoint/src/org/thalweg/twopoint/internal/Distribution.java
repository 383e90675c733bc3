package org.thalweg.twopoint.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.stats.proportion.Declustering;

/** Values in rising order, each with a weight. */
record Distribution(double[] sorted, double[] weights) {
  /** Of equal weight. NaN is left out. */
  static Distribution of(double... values) {
    double[] sorted =
        DoubleStream.of(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    double[] weights = new double[sorted.length];
    Arrays.fill(weights, 1);
    return new Distribution(sorted, weights);
  }

  /** The values of some wells. NaN is left out. */
  static Distribution of(double[] values, Declustering declustering) {
    List<Integer> order =
        IntStream.range(0, values.length)
            .filter(datum -> !Double.isNaN(values[datum]))
            .boxed()
            .sorted(Comparator.comparingDouble(datum -> values[datum]))
            .toList();
    return new Distribution(
        order.stream().mapToDouble(datum -> values[datum]).toArray(),
        order.stream().mapToDouble(declustering::weight).toArray());
  }

  /** 0 if there are no values. */
  double mean() {
    return sorted.length == 0
        ? 0
        : IntStream.range(0, sorted.length).mapToDouble(i -> sorted[i] * weights[i]).sum()
            / DoubleStream.of(weights).sum();
  }

  /** The part of the weight that lies below each of some evenly spaced ranks, from 0 to 1. */
  double[] cumulative(int steps) {
    double total = DoubleStream.of(weights).sum();
    double[] parts = new double[steps + 1];
    double below = 0;
    for (int step = 1, passed = 0; step < steps; step++) {
      double rank = step * (double) sorted.length / steps;
      while (passed + 1 <= rank) {
        below += weights[passed++];
      }
      parts[step] = (below + (rank - passed) * weights[passed]) / total;
    }
    parts[steps] = 1;
    return parts;
  }

  /** The last value with no more than this part of the weight below it. */
  double quantile(double probability) {
    double left = probability * DoubleStream.of(weights).sum();
    int rank = 0;
    while (rank + 1 < sorted.length && left > weights[rank]) {
      left -= weights[rank++];
    }
    return sorted[rank];
  }
}
