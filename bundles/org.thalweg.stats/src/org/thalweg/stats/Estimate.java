package org.thalweg.stats;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The mean of a score over wells.
 *
 * @param error its standard error, taking the wells as independent
 */
public record Estimate(double mean, double error, int wells) {
  public static Estimate of(double[] byWell) {
    return new Estimate(
        StatUtils.mean(byWell),
        Math.sqrt(StatUtils.variance(byWell) / byWell.length),
        byWell.length);
  }

  /** Paired by well, so that wells that are hard for both add no doubt. */
  public static Estimate ofDifference(double[] first, double[] second) {
    return of(MathArrays.ebeSubtract(first, second));
  }

  /** Whether it lies above zero with 95 % confidence, by Student's two-sided test. */
  public boolean clearlyPositive() {
    return mean > error * new TDistribution(wells - 1.0).inverseCumulativeProbability(0.975);
  }
}
