package org.thalweg.tools.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;

/**
 * The probability of each facies given an attribute, by Nadaraya and Watson's kernel regression.
 * One imagined sample of the wells' mean make-up keeps it from ever being certain.
 */
final class Calibration {
  private static final int NODES = 256;
  private static final int CANDIDATES = 12;

  /**
   * A facies, by its position, and the attribute at the same place.
   *
   * @param well samples of one well are alike, and so are left out together
   * @param weight from declustering; the mean is 1
   */
  record Pair(int well, double attribute, int facies, double weight) {}

  private final List<Pair> pairs;
  private final double bandwidth;
  private final double low;
  private final double step;
  private final double[] shares;

  /** The kernel's weight, by the number of nodes between two values. */
  private final double[] kernel = new double[NODES];

  /** By node and facies: the samples' weights. */
  private final double[][] near;

  /** The attribute must have two values or more. */
  Calibration(List<Pair> pairs, int kinds, double bandwidth) {
    this.pairs = pairs;
    this.bandwidth = bandwidth;
    DoubleSummaryStatistics range = pairs.stream().mapToDouble(Pair::attribute).summaryStatistics();
    low = range.getMin();
    step = (range.getMax() - low) / (NODES - 1);
    Arrays.setAll(
        kernel, apart -> StrictMath.exp(-0.5 * StrictMath.pow(apart * step / bandwidth, 2)));
    shares = new double[kinds];
    near = new double[NODES][kinds];
    for (Pair pair : pairs) {
      shares[pair.facies()] += pair.weight() / pairs.size();
      int own = node(pair);
      for (int node = 0; node < NODES; node++) {
        near[node][pair.facies()] += pair.weight() * kernel[Math.abs(node - own)];
      }
    }
  }

  /** With the bandwidth that best predicts wells that are left out. */
  static Calibration best(List<Pair> pairs, int kinds, Monitor monitor) {
    double spread =
        Math.sqrt(StatUtils.variance(pairs.stream().mapToDouble(Pair::attribute).toArray()));
    Calibration best = new Calibration(pairs, kinds, Numbers.round(2 * spread, 2));
    double bestSkill = best.skill();
    for (int halvings = 1; halvings < CANDIDATES; halvings++) {
      monitor.checkCancelled();
      Calibration next =
          new Calibration(
              pairs, kinds, Numbers.round(2 * spread / StrictMath.pow(2, halvings / 2.0), 2));
      double skill = next.skill();
      if (skill > bestSkill) {
        best = next;
        bestSkill = skill;
      }
    }
    return best;
  }

  private int node(Pair pair) {
    return (int) Math.round((pair.attribute() - low) / step);
  }

  double bandwidth() {
    return bandwidth;
  }

  /** Of each facies among the samples. */
  double[] shares() {
    return shares.clone();
  }

  /**
   * The share of the Brier score that knowing the attribute removes, at wells that are left out.
   */
  double skill() {
    double with = 0;
    double without = 0;
    for (List<Pair> well :
        pairs.stream()
            .collect(Collectors.groupingBy(Pair::well, TreeMap::new, Collectors.toList()))
            .values()) {
      Map<List<Integer>, Double> alike =
          well.stream()
              .collect(
                  Collectors.groupingBy(
                      pair -> List.of(node(pair), pair.facies()),
                      LinkedHashMap::new,
                      Collectors.summingDouble(Pair::weight)));
      for (Map.Entry<List<Integer>, Double> left : alike.entrySet()) {
        int node = left.getKey().get(0);
        double[] others = near[node].clone();
        alike.forEach(
            (own, count) -> others[own.get(1)] -= count * kernel[Math.abs(own.get(0) - node)]);
        double total = StatUtils.sum(others) + 1;
        for (int facies = 0; facies < shares.length; facies++) {
          double truth = facies == left.getKey().get(1) ? 1 : 0;
          double error = (others[facies] + shares[facies]) / total - truth;
          with += left.getValue() * error * error;
          without += left.getValue() * (shares[facies] - truth) * (shares[facies] - truth);
        }
      }
    }
    return 1 - with / without;
  }

  /**
   * NaN if the attribute is. Beyond the samples' range it stays as at the ends.
   *
   * @param prior the proportions that take the place of the samples', by Bayes' rule
   */
  double probability(double attribute, int facies, double[] prior) {
    double at = Math.max(0, Math.min(NODES - 1, (attribute - low) / step));
    int below = Math.min((int) at, NODES - 2);
    double own = 0;
    double total = 0;
    for (int each = 0; each < shares.length; each++) {
      double weight =
          near[below][each] + (near[below + 1][each] - near[below][each]) * (at - below);
      double odds = (weight + shares[each]) * prior[each] / shares[each];
      own = each == facies ? odds : own;
      total += odds;
    }
    return own / total;
  }
}
