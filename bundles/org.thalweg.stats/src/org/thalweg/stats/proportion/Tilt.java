package org.thalweg.stats.proportion;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A factor on the odds of each facies. It moves local proportions or probabilities all the same
 * way, keeps them between 0 and 1, and leaves certainties certain.
 */
public final class Tilt {
  private static final int MOST_ROUNDS = 50;
  private static final double TOLERANCE = 1e-5;

  private final double[] factors;

  private Tilt(double[] factors) {
    this.factors = factors;
  }

  /** The tilt that changes nothing. */
  public static Tilt none(int facies) {
    double[] factors = new double[facies];
    Arrays.fill(factors, 1);
    return new Tilt(factors);
  }

  /**
   * The tilt that brings the mean of some rows of proportions to a target, or as near as their
   * zeros allow, by iterative proportional fitting.
   *
   * @param weight of a row, by its position
   */
  public static Tilt towards(double[] target, List<double[]> rows, IntToDoubleFunction weight) {
    Tilt tilt = none(target.length);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] mean = tilt.mean(rows, weight);
      double worst = 0;
      for (int facies = 0; facies < mean.length; facies++) {
        if (mean[facies] > 0) {
          worst = Math.max(worst, Math.abs(mean[facies] - target[facies]));
          tilt.factors[facies] *= target[facies] / mean[facies];
        }
      }
      if (worst < TOLERANCE) {
        break;
      }
    }
    return tilt;
  }

  /** The weighted mean of rows, once they are tilted. */
  public double[] mean(List<double[]> rows, IntToDoubleFunction weight) {
    double[] sum = new double[factors.length];
    double[] tilted = new double[factors.length];
    for (int row = 0; row < rows.size(); row++) {
      System.arraycopy(rows.get(row), 0, tilted, 0, tilted.length);
      apply(tilted);
      double weighs = weight.applyAsDouble(row);
      for (int facies = 0; facies < sum.length; facies++) {
        sum[facies] += weighs * tilted[facies];
      }
    }
    normalize(sum);
    return sum;
  }

  /** In place, to a sum of 1. Proportions that it would wipe out altogether are left alone. */
  public void apply(double[] proportions) {
    double sum = 0;
    for (int facies = 0; facies < factors.length; facies++) {
      sum += proportions[facies] * factors[facies];
    }
    for (int facies = 0; sum > 0 && facies < factors.length; facies++) {
      proportions[facies] *= factors[facies] / sum;
    }
  }

  static void normalize(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int i = 0; sum > 0 && i < weights.length; i++) {
      weights[i] /= sum;
    }
  }
}
