package org.thalweg.structure;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;

/** Finds the cell of a frame that holds a point. Immutable. */
public final class Locator {
  /** A point on a shared face must not fall between two cells. */
  private static final double SLACK = 1e-9;

  private final Frame frame;
  private final GridSize size;
  private final int across;
  private final double[] low = new double[2];
  private final double[] step = new double[2];

  /** The columns that reach into each bucket of the map, and where each bucket's begin. */
  private final int[] columns;

  private final int[] starts;

  public Locator(Frame frame) {
    this.frame = frame;
    size = frame.size();
    int count = size.nx() * size.ny();
    across = (int) Math.ceil(Math.sqrt(count));
    for (int axis = 0; axis < 2; axis++) {
      low[axis] = frame.low().along(axis);
      step[axis] = Math.max(1e-30, (frame.high().along(axis) - low[axis]) / across);
    }
    starts = new int[across * across + 2];
    visit((column, bucket) -> starts[bucket + 2]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] found = new int[starts[starts.length - 1]];
    visit((column, bucket) -> found[starts[bucket + 1]++] = column);
    columns = found;
  }

  private void visit(IntBinaryOperator columnInBucket) {
    int count = size.nx() * size.ny();
    double[] at = new double[24];
    for (int column = 0; column < count; column++) {
      int[] span = {across, across, -1, -1};
      for (int cell : ends(column)) {
        frame.corners(cell, at);
        for (int i = 0; i < 16; i++) {
          int bucket = bucket(at[i / 2 * 3 + i % 2], i % 2);
          span[i % 2] = Math.min(span[i % 2], bucket);
          span[2 + i % 2] = Math.max(span[2 + i % 2], bucket);
        }
      }
      for (int y = span[1]; y <= span[3]; y++) {
        for (int x = span[0]; x <= span[2]; x++) {
          columnInBucket.applyAsInt(column, x + across * y);
        }
      }
    }
  }

  /** A column's lowest and highest active cell, if it has any. */
  private int[] ends(int column) {
    int[] active =
        IntStream.range(0, size.nz())
            .map(k -> column + k * size.nx() * size.ny())
            .filter(frame::isActive)
            .toArray();
    return active.length < 3 ? active : new int[] {active[0], active[active.length - 1]};
  }

  private int bucket(double coordinate, int axis) {
    return Math.max(0, Math.min(across - 1, (int) ((coordinate - low[axis]) / step[axis])));
  }

  public Frame frame() {
    return frame;
  }

  /** The active cell that holds a point, or -1. */
  public int cellAt(double x, double y, double z) {
    return z < frame.low().z() - SLACK || z > frame.high().z() + SLACK ? -1 : find(x, y, z, true);
  }

  /**
   * The column above or below a point, or -1.
   *
   * @param z NaN for a point on the map, which is taken at the middle of each column
   */
  public int columnAt(double x, double y, double z) {
    return find(x, y, z, false);
  }

  private int find(double x, double y, double z, boolean cellWanted) {
    int bucket = bucket(x, 0) + across * bucket(y, 1);
    double[] shares = new double[2];
    for (int i = starts[bucket]; i < starts[bucket + 1]; i++) {
      int column = columns[i];
      double level =
          Double.isNaN(z) ? frame.centre(column + size.nz() / 2 * size.nx() * size.ny()).z() : z;
      if (isInside(column, x, y, level, shares)) {
        int found = cellWanted ? inColumn(column, z, shares) : column;
        if (found >= 0) {
          return found;
        }
      }
    }
    return -1;
  }

  /**
   * Whether the point lies between a column's pillars. If so, gives its shares of the way along i
   * and j.
   */
  boolean isInside(int column, double x, double y, double z, double[] shares) {
    double[] at = new double[8];
    for (int i = 0; i < 8; i++) {
      at[i] = frame.onPillar(frame.pillarOf(column, i / 2), z, i % 2) - (i % 2 == 0 ? x : y);
    }
    double u = 0.5;
    double v = 0.5;
    double twistX = at[0] - at[2] - at[4] + at[6];
    double twistY = at[1] - at[3] - at[5] + at[7];
    // Newton's method on the bilinear map. A parallelogram takes one step.
    for (int round = 0; round < 12; round++) {
      double xu = at[2] - at[0] + twistX * v;
      double yu = at[3] - at[1] + twistY * v;
      double xv = at[4] - at[0] + twistX * u;
      double yv = at[5] - at[1] + twistY * u;
      double missX = at[0] + xu * u + (at[4] - at[0]) * v;
      double missY = at[1] + yu * u + (at[5] - at[1]) * v;
      double area = xu * yv - yu * xv;
      double du = (missX * yv - missY * xv) / area;
      double dv = (missY * xu - missX * yu) / area;
      u -= du;
      v -= dv;
      if (Math.abs(du) + Math.abs(dv) < SLACK) {
        shares[0] = u;
        shares[1] = v;
        return Math.abs(u - 0.5) <= 0.5 + SLACK && Math.abs(v - 0.5) <= 0.5 + SLACK;
      }
    }
    return false;
  }

  private int inColumn(int column, double z, double[] shares) {
    for (int cell = column + (size.nz() - 1) * size.nx() * size.ny();
        cell >= 0;
        cell -= size.nx() * size.ny()) {
      if (frame.isActive(cell)) {
        double bottom = surface(cell, 0, shares);
        if (z >= bottom - SLACK) {
          double top = surface(cell, 4, shares);
          if (z <= top + SLACK && top > bottom) {
            return cell;
          }
        }
      }
    }
    return -1;
  }

  private double surface(int cell, int first, double[] shares) {
    double u = shares[0];
    return (1 - shares[1])
            * ((1 - u) * frame.elevation(cell, first) + u * frame.elevation(cell, first + 1))
        + shares[1]
            * ((1 - u) * frame.elevation(cell, first + 2) + u * frame.elevation(cell, first + 3));
  }
}
