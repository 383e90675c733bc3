package org.thalweg.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;

/** A frame's columns on the map: where each lies, which way it points, and how much they differ. */
final class Plan {
  /**
   * A grid is distorted if a twentieth of its columns are turned, or stretched, by more than these.
   */
  private static final double MOST_TURN = 3;

  private static final double MOST_STRETCH = 0.1;

  final List<Vector3> centres;
  final int[] active;

  /** The direction of j in each column, and on the whole, in degrees clockwise from north. */
  final double[] azimuths;

  final double azimuth;
  final boolean curved;
  final boolean uneven;

  /** Sides along i and j that nearly all columns reach. */
  final double[] shortSides = new double[2];

  /** The frame is not mirrored. */
  Plan(Frame frame) {
    GridSize size = frame.size();
    int count = size.nx() * size.ny();
    int middle = size.nz() / 2 * count;
    centres = IntStream.range(0, count).mapToObj(column -> frame.centre(column + middle)).toList();
    active =
        IntStream.range(0, count)
            .filter(
                column ->
                    IntStream.range(0, size.nz()).anyMatch(k -> frame.isActive(column + k * count)))
            .toArray();
    azimuths = new double[count];
    double[][] sides = new double[2][count];
    double[] at = new double[24];
    for (int column = 0; column < count; column++) {
      frame.corners(column + middle, at);
      double[] edges = new double[4];
      for (int i = 0; i < 32; i++) {
        edges[i % 4] += at[i / 4 * 3 + i % 2] * ((i / 4 >> i % 4 / 2 & 1) - 0.5) / 2;
      }
      sides[0][column] = Math.sqrt(edges[0] * edges[0] + edges[1] * edges[1]);
      sides[1][column] = Math.sqrt(edges[2] * edges[2] + edges[3] * edges[3]);
      // Midway between j and the normal to i, which differ in a sheared cell.
      azimuths[column] =
          Math.toDegrees(
              StrictMath.atan2(
                  edges[2] * sides[0][column] - edges[1] * sides[1][column],
                  edges[3] * sides[0][column] + edges[0] * sides[1][column]));
    }
    azimuth =
        Math.rint(
                    100
                        * Math.toDegrees(
                            StrictMath.atan2(
                                IntStream.of(active)
                                    .mapToDouble(
                                        column -> StrictMath.sin(Math.toRadians(azimuths[column])))
                                    .sum(),
                                IntStream.of(active)
                                    .mapToDouble(
                                        column -> StrictMath.cos(Math.toRadians(azimuths[column])))
                                    .sum())))
                / 100
            + 0.0;
    curved =
        quantile(column -> Math.abs(Math.IEEEremainder(azimuths[column] - azimuth, 360)), 0.95)
            > MOST_TURN;
    Vector3 usual = frame.geometry().cellSize();
    uneven =
        IntStream.range(0, 2)
            .anyMatch(
                axis ->
                    quantile(column -> Math.abs(sides[axis][column] / usual.along(axis) - 1), 0.95)
                        > MOST_STRETCH);
    Arrays.setAll(
        shortSides,
        axis -> Math.max(usual.along(axis) / 2, quantile(column -> sides[axis][column], 0.05)));
  }

  private double quantile(IntToDoubleFunction ofColumn, double share) {
    return IntStream.of(active)
        .mapToDouble(ofColumn)
        .sorted()
        .skip((long) (share * active.length))
        .findFirst()
        .orElse(0);
  }

  /** A point's coordinate along the mean direction of i, for axis 0, or of j. */
  double along(Vector3 point, int axis) {
    double angle = Math.toRadians(azimuth + (axis == 0 ? 90 : 0));
    return point.x() * StrictMath.sin(angle) + point.y() * StrictMath.cos(angle);
  }
}
