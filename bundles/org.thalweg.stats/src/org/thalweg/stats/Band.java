package org.thalweg.stats;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * One measure over an ensemble: some percentiles, the mean and the standard deviation at each
 * abscissa.
 */
public record Band(
    double[] x,
    double[] p5,
    double[] p10,
    double[] p50,
    double[] p90,
    double[] p95,
    double[] mean,
    double[] deviation) {
  static Band of(List<Curve> curves) {
    double[] x = curves.get(0).x();
    List<double[]> byPoint =
        IntStream.range(0, x.length)
            .mapToObj(
                point ->
                    curves.stream()
                        .mapToDouble(curve -> curve.y()[point])
                        .filter(value -> !Double.isNaN(value))
                        .toArray())
            .toList();
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    IntFunction<double[]> at =
        rank -> byPoint.stream().mapToDouble(values -> percentile.evaluate(values, rank)).toArray();
    return new Band(
        x,
        at.apply(5),
        at.apply(10),
        at.apply(50),
        at.apply(90),
        at.apply(95),
        byPoint.stream().mapToDouble(StatUtils::mean).toArray(),
        byPoint.stream().mapToDouble(values -> Math.sqrt(StatUtils.variance(values))).toArray());
  }

  /** The same against other abscissae. */
  public Band at(double... others) {
    return new Band(others, p5, p10, p50, p90, p95, mean, deviation);
  }

  /** The mean of a single figure. */
  public double figure() {
    return mean[0];
  }
}
