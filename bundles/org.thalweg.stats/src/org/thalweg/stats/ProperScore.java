package org.thalweg.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Scores an ensemble's values at one place against the true one; lower is better. Both scores are
 * in their fair form, whose expectation does not depend on the ensemble's size.
 */
public enum ProperScore {
  /** The squared error of the probabilities, summed over the facies: 0 to 2. */
  BRIER,
  /** The continuous ranked probability score, in the values' unit. */
  CRPS;

  /** Scores any truth against these values, of which there must be two or more. */
  public DoubleUnaryOperator of(double[] members) {
    double[] sorted = members.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    double[] sums = new double[count + 1];
    double pairs = 0;
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + sorted[i];
      pairs += this == BRIER ? 2.0 * below(sorted, sorted[i]) : i * sorted[i] - sums[i];
    }
    double spread = pairs / (count * (count - 1.0));
    return truth -> {
      int lower = below(sorted, truth);
      double misses =
          this == BRIER
              ? 2.0 * (count - below(sorted, Math.nextUp(truth)) + lower)
              : (2.0 * lower - count) * truth + sums[count] - 2 * sums[lower];
      return misses / count - spread;
    };
  }

  private static int below(double[] sorted, double value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public String toString() {
    return this == BRIER ? "Brier score" : "CRPS";
  }
}
