package org.thalweg.core.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.Numbers;

/** What one pass over a frame's cells tells of them all. */
final class FrameSurvey {
  /** Files in single precision put corners off by about this share of a cell. */
  private static final double ROUNDING = 1e-5;

  final GridGeometry geometry;
  final boolean mirrored;
  final boolean regular;
  final Vector3 low;
  final Vector3 high;

  FrameSurvey(Frame frame) {
    GridSize size = frame.size();
    double[] least = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    double[] at = new double[24];
    double[] edges = new double[9];
    double[] sums = new double[3];
    double turn = 0;
    boolean any = frame.activeCells() > 0;
    boolean upright = isUpright(frame);
    boolean sampled = upright && frame.activeCells() == size.cells();
    int plan = size.nx() * size.ny();
    for (int cell = 0; cell < size.cells(); cell += sampled && cell >= plan ? plan : 1) {
      if (frame.isActive(cell) || !any) {
        // The first layer may stand for all layers, and the first column for all columns.
        int layers = !sampled ? 1 : cell < plan ? size.nz() : 0;
        int columns = !sampled ? 1 : cell % plan == 0 ? plan : 0;
        frame.corners(cell, at);
        for (int i = 0; i < at.length; i++) {
          least[i % 3] = Math.min(least[i % 3], at[i]);
          most[i % 3] = Math.max(most[i % 3], at[i]);
        }
        for (int axis = 0; axis < 3; axis++) {
          Frame.slope(at, axis, 0.5, 0.5, edges);
        }
        sums[0] += layers * Math.sqrt(edges[0] * edges[0] + edges[1] * edges[1]);
        sums[1] += layers * Math.sqrt(edges[3] * edges[3] + edges[4] * edges[4]);
        sums[2] += columns * Math.abs(edges[8]);
        turn += layers * (edges[0] * edges[4] - edges[1] * edges[3]);
      }
    }
    int count = any ? frame.activeCells() : size.cells();
    Arrays.setAll(sums, axis -> sums[axis] > 0 ? Numbers.round(sums[axis] / count, 8) : 1);
    Vector3 first = frame.centre(0);
    geometry =
        new GridGeometry(
            size,
            new Vector3(tidy(first.x()), tidy(first.y()), tidy(first.z())),
            new Vector3(sums[0], sums[1], sums[2]));
    mirrored = turn < 0;
    low = new Vector3(least[0], least[1], least[2]);
    high = new Vector3(most[0], most[1], most[2]);
    regular =
        IntStream.iterate(
                0, cell -> cell < size.cells(), cell -> cell + (upright && cell >= plan ? plan : 1))
            .allMatch(cell -> isInPlace(frame, cell, geometry, at));
  }

  /** Whether its layers are flat and its pillars vertical. */
  private static boolean isUpright(Frame frame) {
    return frame.isFlat()
        && IntStream.range(0, 2 * (frame.size().nx() + 1) * (frame.size().ny() + 1))
            .allMatch(n -> frame.pillar(n / 2, 0, n % 2) == frame.pillar(n / 2, 1, n % 2));
  }

  private static double tidy(double value) {
    return Numbers.round(value, 13) + 0.0;
  }

  private static boolean isInPlace(Frame frame, int cell, GridGeometry grid, double[] at) {
    frame.corners(cell, at);
    for (int i = 0; i < at.length; i++) {
      double side = grid.cellSize().along(i % 3);
      if (Math.abs(at[i] - grid.centre(cell, i % 3) - ((i / 3 >> i % 3 & 1) - 0.5) * side)
          > ROUNDING * side) {
        return false;
      }
    }
    return true;
  }
}
