package org.thalweg.kriging;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.util.FastMath;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.stats.Semivariance;

/**
 * The semivariances measured in an image or among points, in several directions.
 *
 * @param variance that of the values, which a fitted model takes for its sill
 */
public record ExperimentalVariogram(List<Lag> lags, double variance) {
  /** The semivariance at one offset, in world units. */
  public record Lag(Vector3 offset, double gamma, long pairs) {}

  private static final int[][] GRID_DIRECTIONS = {
    {1, 0, 0},
    {0, 1, 0},
    {0, 0, 1},
    {1, 1, 0},
    {1, -1, 0},
    {2, 1, 0},
    {2, -1, 0},
    {1, 2, 0},
    {1, -2, 0}
  };

  /** Horizontal sectors of 45 degrees, with the vertical as one more. */
  private static final int SECTORS = 4;

  private static final int BINS = 14;

  /** Each bin reaches this much farther than the last, so that short lags are told apart. */
  private static final double BIN_GROWTH = 1.35;

  private static final int MOST_TAILS = 2000;

  public ExperimentalVariogram {
    lags = List.copyOf(lags);
  }

  /** Along the axes and six oblique directions, out to a third of the image. NaN is a hole. */
  public static ExperimentalVariogram ofImage(GridSize size, Vector3 cell, double[] values) {
    List<Lag> lags = new ArrayList<>();
    for (int[] step : GRID_DIRECTIONS) {
      for (int n = 1; fits(size, step, n); n += 1 + n / 3) {
        Semivariance found = Semivariance.of(size, values, n * step[0], n * step[1], n * step[2]);
        if (found.pairs() > 0) {
          lags.add(
              new Lag(
                  new Vector3(
                      n * step[0] * cell.x(), n * step[1] * cell.y(), n * step[2] * cell.z()),
                  found.gamma(),
                  found.pairs()));
        }
      }
    }
    return new ExperimentalVariogram(lags, variance(values));
  }

  private static boolean fits(GridSize size, int[] step, int times) {
    return IntStream.range(0, 3)
        .allMatch(axis -> Math.abs(step[axis]) * times <= Math.max(1, size.along(axis) / 3));
  }

  /**
   * In four horizontal sectors and vertically, out to half the points' extent. NaN is left out.
   *
   * @param cell pairs within one cell's height are horizontal, and within its width vertical
   */
  public static ExperimentalVariogram ofPoints(
      List<Vector3> places, Vector3 cell, double[] values) {
    int[] known =
        IntStream.range(0, values.length).filter(point -> !Double.isNaN(values[point])).toArray();
    IntToDoubleFunction extent =
        axis -> {
          DoubleSummaryStatistics range =
              IntStream.of(known)
                  .mapToDouble(point -> places.get(point).along(axis))
                  .summaryStatistics();
          return range.getMax() - range.getMin();
        };
    double across = Math.max(extent.applyAsDouble(0), extent.applyAsDouble(1)) / 2;
    double up = extent.applyAsDouble(2) / 2;
    Bin[] bins = Stream.generate(Bin::new).limit((SECTORS + 1) * BINS).toArray(Bin[]::new);
    for (int i = 0; i < known.length; i += 1 + known.length / MOST_TAILS) {
      Vector3 tail = places.get(known[i]);
      for (int j = i + 1; j < known.length; j++) {
        Vector3 head = places.get(known[j]);
        double dx = head.x() - tail.x();
        double dy = head.y() - tail.y();
        double dz = Math.abs(head.z() - tail.z());
        boolean level = dz < cell.z() / 2;
        if (level || Math.abs(dx) < 1.5 * cell.x() && Math.abs(dy) < 1.5 * cell.y()) {
          double distance = level ? Math.sqrt(dx * dx + dy * dy) : dz;
          double reach = level ? across : up;
          if (distance > 0 && distance <= reach) {
            int sector =
                level
                    ? Math.floorMod(Math.round(FastMath.atan2(dx, dy) * SECTORS / Math.PI), SECTORS)
                    : SECTORS;
            int bin = (int) Math.min(BINS - 1, FastMath.log(BIN_GROWTH, reach / distance));
            bins[sector * BINS + bin].add(distance, values[known[i]] - values[known[j]]);
          }
        }
      }
    }
    return new ExperimentalVariogram(
        IntStream.range(0, bins.length)
            .filter(bin -> bins[bin].pairs > 0)
            .mapToObj(bin -> bins[bin].lag(bin / BINS))
            .toList(),
        variance(values));
  }

  private static final class Bin {
    private double distances;
    private double squares;
    private long pairs;

    void add(double distance, double difference) {
      distances += distance;
      squares += difference * difference;
      pairs++;
    }

    Lag lag(int sector) {
      Vector3 way =
          sector == SECTORS
              ? new Vector3(0, 0, 1)
              : Rotation.of(180.0 * sector / SECTORS, 0, 0).major();
      double distance = distances / pairs;
      return new Lag(
          new Vector3(way.x() * distance, way.y() * distance, way.z() * distance),
          squares / (2 * pairs),
          pairs);
    }
  }

  private static double variance(double[] values) {
    Variance variance = new Variance(false);
    DoubleStream.of(values).filter(value -> !Double.isNaN(value)).forEach(variance::increment);
    return variance.getResult();
  }

  /** Whether any lag says how values vary along axis 0, 1 or 2. */
  public boolean informs(int axis) {
    return lags.stream().anyMatch(lag -> lag.offset().along(axis) != 0);
  }
}
