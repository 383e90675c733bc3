package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.Monitor;

/** Chooses the few realizations that stand for an ensemble. */
final class Picks {
  /**
   * One of them.
   *
   * @param realization from 0
   * @param figure its percentile, or the share of the ensemble that it stands for
   */
  record Pick(int realization, double figure) {}

  private Picks() {}

  /** The realizations from the lowest value to the highest. NaN comes last. */
  static int[] ranked(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(n -> values[n]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** For each percentile the first realization with that share at or below it, but none twice. */
  static List<Pick> atPercentiles(double[] values, List<Double> percentiles) {
    int[] ranked = ranked(values);
    Map<Integer, Pick> picks = new LinkedHashMap<>();
    percentiles.stream()
        .sorted(Comparator.comparingDouble(percent -> Math.abs(percent - 50)))
        .forEach(
            percent -> {
              int chosen =
                  ranked[Math.max(0, (int) Math.ceil(percent * values.length / 100 - 1e-9) - 1)];
              picks.putIfAbsent(chosen, new Pick(chosen, percent));
            });
    return picks.values().stream().sorted(Comparator.comparingDouble(Pick::figure)).toList();
  }

  /**
   * The medoids of the standardized measures, by the partitioning of Kaufman and Rousseeuw (1990).
   * They are fewer than asked for if fewer realizations differ.
   *
   * @param measures each with a value per realization
   */
  static List<Pick> representative(List<double[]> measures, int count, Monitor monitor) {
    double[][] points = standardized(measures);
    List<Integer> medoids = new ArrayList<>();
    while (medoids.size() < Math.min(count, points.length)) {
      int best = bestAddition(points, medoids, monitor);
      if (cost(points, nearest(points, medoids), -1) == 0) {
        break;
      }
      medoids.add(best);
    }
    for (int unchanged = 0; unchanged < medoids.size(); unchanged++) {
      int old = medoids.remove(0);
      int best = bestAddition(points, medoids, monitor);
      double[] nearest = nearest(points, medoids);
      boolean better = cost(points, nearest, best) < cost(points, nearest, old) * (1 - 1e-12);
      medoids.add(better ? best : old);
      unchanged = better ? 0 : unchanged;
    }
    Map<Integer, Long> members =
        Stream.of(points)
            .collect(
                Collectors.groupingBy(
                    point ->
                        Collections.min(
                            medoids,
                            Comparator.comparingDouble(medoid -> distance(point, points[medoid]))),
                    TreeMap::new,
                    Collectors.counting()));
    return members.entrySet().stream()
        .map(group -> new Pick(group.getKey(), group.getValue() / (double) points.length))
        .toList();
  }

  private static int bestAddition(double[][] points, List<Integer> medoids, Monitor monitor) {
    double[] nearest = nearest(points, medoids);
    return ranked(
        IntStream.range(0, points.length)
            .mapToDouble(
                candidate -> {
                  monitor.checkCancelled();
                  return cost(points, nearest, candidate);
                })
            .toArray())[0];
  }

  private static double[] nearest(double[][] points, List<Integer> medoids) {
    return Stream.of(points)
        .mapToDouble(
            point ->
                medoids.stream()
                    .mapToDouble(medoid -> distance(point, points[medoid]))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  /** The sum of the distances to the nearest medoid, with one more medoid unless that is -1. */
  private static double cost(double[][] points, double[] nearest, int added) {
    double sum = 0;
    for (int n = 0; n < points.length; n++) {
      sum += added < 0 ? nearest[n] : Math.min(nearest[n], distance(points[n], points[added]));
    }
    return sum;
  }

  private static double distance(double[] a, double[] b) {
    double squares = 0;
    for (int n = 0; n < a.length; n++) {
      squares += (a[n] - b[n]) * (a[n] - b[n]);
    }
    return Math.sqrt(squares);
  }

  /**
   * A missing value counts as the highest, and a measure that varies only by rounding as constant.
   */
  private static double[][] standardized(List<double[]> measures) {
    double[][] points = new double[measures.get(0).length][measures.size()];
    for (int m = 0; m < measures.size(); m++) {
      double highest = DoubleStream.of(measures.get(m)).filter(Double::isFinite).max().orElse(0);
      double[] values =
          DoubleStream.of(measures.get(m))
              .map(value -> Double.isFinite(value) ? value : highest)
              .toArray();
      double deviation = Math.sqrt(StatUtils.variance(values));
      for (int n = 0; n < values.length && deviation > 1e-8 * highest; n++) {
        points[n][m] = values[n] / deviation;
      }
    }
    return points;
  }
}
