package org.thalweg.filtersim.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;

/**
 * The mean pattern of each bin. Bins lie side by side, so that all are compared in one vector loop.
 */
final class Prototypes {
  /** How far an event is from a prototype. */
  enum Metric {
    MANHATTAN,
    /** Manhattan distance from a mean favours the plainest bins, whatever their best pattern. */
    SQUARED
  }

  /** Distances are whole numbers over this, so that their sums are exact and ties stay ties. */
  private static final double GRAIN = 1 << 13;

  private final Metric metric;
  private final int classes;

  /**
   * By node and class, then by bin: half the distance between the indicators of that class and
   * their means in the bin, summed over the nodes before. So a run of nodes costs as little as one.
   */
  private final float[][] others;

  /** By node and bin; empty for facies. */
  private final float[][] levels;

  Prototypes(
      Image image,
      Box box,
      PackedImage packed,
      List<int[]> addresses,
      List<Patterns> bins,
      Metric metric,
      Monitor monitor) {
    this.metric = metric;
    classes = image.classCount;
    int[] steps = box.steps(image.size);
    others = new float[(steps.length + 1) * classes][bins.size()];
    levels = new float[image.graded() ? steps.length : 0][bins.size()];
    for (int bin = 0; bin < bins.size(); bin++) {
      monitor.checkCancelled();
      Patterns members = bins.get(bin);
      int[] counts = new int[steps.length * classes];
      double[] sums = new double[levels.length];
      int total = IntStream.of(members.frequencies()).sum();
      // The first class has what the others leave.
      for (int node = 0; node < steps.length; node++) {
        counts[node * classes] = total;
      }
      for (int kind = 1; kind < classes; kind++) {
        int[] own = packed.count(addresses.get(bin), members.frequencies(), kind);
        for (int node = 0; node < steps.length; node++) {
          counts[node * classes + kind] = own[node];
          counts[node * classes] -= own[node];
        }
      }
      for (int member = 0; member < members.count() && sums.length > 0; member++) {
        int place = members.places()[member];
        int frequency = members.frequencies()[member];
        for (int node = 0; node < sums.length; node++) {
          sums[node] += frequency * image.levels[place + steps[node]];
        }
      }

      for (int node = 0; node < steps.length; node++) {
        long squares = 0;
        for (int i = node * classes; i < (node + 1) * classes; i++) {
          squares += (long) counts[i] * counts[i];
        }
        double purity =
            metric == Metric.MANHATTAN ? 1 : (1 + squares / ((double) total * total)) / 2;
        for (int i = node * classes; i < (node + 1) * classes; i++) {
          double distance = purity - counts[i] / (double) total;
          others[i + classes][bin] = others[i][bin] + (float) (Math.rint(distance * GRAIN) / GRAIN);
        }
      }
      for (int node = 0; node < sums.length; node++) {
        levels[node][bin] = (float) (sums[node] / total);
      }
    }
  }

  /**
   * Adds each prototype's distance from an event's levels, or from its facies if there are none.
   */
  void addDistances(Event event, float[] byBin) {
    if (levels.length == 0) {
      addClassDistances(event, byBin);
    }
    for (int node = 0; node < levels.length; node++) {
      if (event.weights[node] > 0) {
        if (metric == Metric.SQUARED) {
          addSquares(byBin, levels[node], event.levels[node], event.weights[node]);
        } else {
          addGaps(byBin, levels[node], event.levels[node], event.weights[node]);
        }
      }
    }
  }

  void addClassDistances(Event event, float[] byBin) {
    int[] weights = event.weights;
    for (int start = 0, end = 0; start < weights.length; start = end) {
      int weight = weights[start];
      int kind = event.classes[start];
      do {
        end++;
      } while (end < weights.length
          && weights[end] == weight
          && (weight == 0 || event.classes[end] == kind));
      if (weight > 0) {
        addRun(byBin, others[start * classes + kind], others[end * classes + kind], weight);
      }
    }
  }

  private static void addRun(float[] sums, float[] before, float[] after, float weight) {
    for (int bin = 0; bin < sums.length; bin++) {
      sums[bin] += weight * (after[bin] - before[bin]);
    }
  }

  private static void addGaps(float[] sums, float[] values, float from, float weight) {
    for (int bin = 0; bin < sums.length; bin++) {
      sums[bin] += weight * Math.abs(values[bin] - from);
    }
  }

  private static void addSquares(float[] sums, float[] values, float from, float weight) {
    for (int bin = 0; bin < sums.length; bin++) {
      sums[bin] += weight * (values[bin] - from) * (values[bin] - from);
    }
  }
}
