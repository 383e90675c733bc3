package org.thalweg.gridless.internal;

import java.util.stream.IntStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.kriging.Anisotropy;
import org.thalweg.kriging.Structure;
import org.thalweg.kriging.Variogram;

/**
 * Sequential Gaussian simulation along a line. Vertices are evenly spaced, so the weights for
 * kriging from the last few are the same everywhere, and Durbin's recursion finds them once.
 */
final class LineProcess {
  private static final int NEIGHBOURS = 24;

  /** Keeps the smoothest models solvable, and is too small to see. */
  private static final double NUGGET = 1e-5;

  /** By the number of vertices so far, the nearest first. */
  private final double[][] weights = new double[NEIGHBOURS + 1][];

  private final double[] deviations = new double[NEIGHBOURS + 1];

  /** Values have a variance of 1. The model's range is its major one. */
  LineProcess(Variogram model, double step) {
    Variogram along =
        new Variogram(
            model.nugget(),
            model.structures().stream()
                .map(
                    part ->
                        new Structure(
                            part.shape(),
                            part.sill(),
                            new Anisotropy(part.anisotropy().ranges(), Vector3.ZERO)))
                .toList());
    double[] correlations =
        IntStream.rangeClosed(0, NEIGHBOURS)
            .mapToDouble(lag -> (1 - NUGGET) * along.covariance(0, lag * step, 0) / along.sill())
            .toArray();
    weights[0] = new double[0];
    deviations[0] = 1;
    for (int count = 1; count <= NEIGHBOURS; count++) {
      double[] fewer = weights[count - 1];
      double unexplained = correlations[count];
      for (int i = 0; i < fewer.length; i++) {
        unexplained -= fewer[i] * correlations[count - 1 - i];
      }
      double last = unexplained / (deviations[count - 1] * deviations[count - 1]);
      weights[count] =
          IntStream.range(0, count)
              .mapToDouble(
                  i -> i < fewer.length ? fewer[i] - last * fewer[fewer.length - 1 - i] : last)
              .toArray();
      deviations[count] = deviations[count - 1] * Math.sqrt(1 - last * last);
    }
  }

  /** Draws the value that follows the first so many. */
  double next(double[] values, int count, RandomStream random) {
    double[] own = weights[Math.min(count, NEIGHBOURS)];
    double value = deviations[own.length] * random.nextGaussian();
    for (int i = 0; i < own.length; i++) {
      value += own[i] * values[count - 1 - i];
    }
    return value;
  }
}
