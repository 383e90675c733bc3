package org.thalweg.filtersim.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.DistanceMeasure;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.apache.commons.math3.util.MathArrays;
import org.thalweg.core.Monitor;
import org.thalweg.mps.Places;

/** The ways to sort patterns into bins by their filter scores. */
enum Partition {
  /** Five classes of equal size per score. At the most bins, the smaller ones stay unsplit. */
  CROSS {
    @Override
    List<int[]> bins(float[][] scores, int most, Monitor monitor) {
      // The bins are mostly used up before the later scores are needed.
      Map<Integer, float[]> byScore = new HashMap<>();
      record Group(int[] members, int nextScore) {}
      PriorityQueue<Group> open =
          new PriorityQueue<>(
              Comparator.<Group>comparingInt(group -> -group.members().length)
                  .thenComparingInt(group -> group.members()[0]));
      open.add(new Group(IntStream.range(0, scores[0].length).toArray(), 0));
      List<int[]> bins = new ArrayList<>();
      while (!open.isEmpty()) {
        monitor.checkCancelled();
        Group group = open.remove();
        int score = group.nextScore();
        if (score == scores.length || bins.size() + open.size() + CLASSES > most) {
          bins.add(group.members());
        } else {
          float[] limits = byScore.computeIfAbsent(score, unused -> limits(scores[score]));
          split(group.members(), pattern -> classOf(scores[score][pattern], limits), CLASSES)
              .forEach(part -> open.add(new Group(part, score + 1)));
        }
      }
      return bins;
    }
  },

  /** The centres are fitted to a sample, with each score in units of its deviation. */
  K_MEANS {
    @Override
    List<int[]> bins(float[][] scores, int most, Monitor monitor) {
      int count = scores[0].length;
      double[] deviations =
          Stream.of(scores)
              .mapToDouble(
                  score ->
                      Math.sqrt(
                              StatUtils.populationVariance(
                                  IntStream.range(0, count)
                                      .mapToDouble(pattern -> score[pattern])
                                      .toArray()))
                          + 1e-9)
              .toArray();
      IntFunction<double[]> point =
          pattern ->
              IntStream.range(0, scores.length)
                  .mapToDouble(i -> scores[i][pattern] / deviations[i])
                  .toArray();
      List<DoublePoint> sample =
          IntStream.of(Places.spread(count, SAMPLED_PER_BIN * most))
              .mapToObj(point)
              .map(DoublePoint::new)
              .distinct()
              .toList();
      DistanceMeasure distance =
          (a, b) -> {
            monitor.checkCancelled();
            return MathArrays.distance(a, b);
          };
      List<double[]> centres =
          new KMeansPlusPlusClusterer<DoublePoint>(
                  Math.min(most, sample.size()), ROUNDS, distance, new Well19937c(1))
              .cluster(sample).stream().map(cluster -> cluster.getCenter().getPoint()).toList();
      return split(
          IntStream.range(0, count).toArray(),
          pattern -> nearest(centres, point.apply(pattern), distance),
          centres.size());
    }
  };

  private static final int CLASSES = 5;
  private static final int SAMPLED_PER_BIN = 20;
  private static final int ROUNDS = 8;

  /** The patterns of each filled bin. The scores are by filter and pattern. */
  abstract List<int[]> bins(float[][] scores, int most, Monitor monitor);

  private static float[] limits(float[] scores) {
    double[] work = new double[scores.length];
    Arrays.setAll(work, i -> scores[i]);
    KthSelector selector = new KthSelector();
    // Each selection goes on from the pivots of those before.
    int[] pivots = new int[(1 << 10) - 1];
    Arrays.fill(pivots, -1);
    float[] limits = new float[CLASSES - 1];
    for (int i = 1; i < CLASSES; i++) {
      limits[i - 1] = (float) selector.select(work, pivots, i * work.length / CLASSES);
    }
    return limits;
  }

  private static int classOf(float score, float[] limits) {
    int passed = 0;
    for (float limit : limits) {
      passed += score >= limit ? 1 : 0;
    }
    return passed;
  }

  private static int nearest(List<double[]> centres, double[] point, DistanceMeasure distance) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centres.size(); i++) {
      double away = distance.compute(centres.get(i), point);
      if (away < least) {
        least = away;
        best = i;
      }
    }
    return best;
  }

  private static List<int[]> split(int[] members, IntUnaryOperator partOf, int parts) {
    List<IntStream.Builder> builders = Stream.generate(IntStream::builder).limit(parts).toList();
    IntStream.of(members).forEach(member -> builders.get(partOf.applyAsInt(member)).add(member));
    return builders.stream()
        .map(part -> part.build().toArray())
        .filter(part -> part.length > 0)
        .toList();
  }
}
