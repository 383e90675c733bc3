package org.thalweg.twopoint.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.kriging.Variogram;

/**
 * Cells around a grid that are simulated and thrown away. A node at an edge has fewer neighbours to
 * outvote it, so the clean-up would leave too much of a rare facies there.
 */
final class Margin {
  /** The margin reaches to where the correlation has fallen to this. */
  private static final double REACH = 0.3;

  /** The grid with its margin. */
  final GridGeometry outer;

  private final GridSize inner;
  private final int[] widths = new int[3];

  /** No wider than a quarter of the grid. */
  Margin(GridGeometry grid, Variogram model) {
    inner = grid.size();
    Vector3 cell = grid.cellSize();
    for (int axis = 0; axis < 3; axis++) {
      double[] lag = new double[3];
      while (widths[axis] < inner.along(axis) / 4
          && model.covariance(lag[0], lag[1], lag[2]) > REACH * model.sill()) {
        lag[axis] = ++widths[axis] * cell.along(axis);
      }
    }
    outer =
        new GridGeometry(
            new GridSize(
                inner.nx() + 2 * widths[0], inner.ny() + 2 * widths[1], inner.nz() + 2 * widths[2]),
            grid.origin(),
            cell);
  }

  int toOuter(int cell) {
    return outer
        .size()
        .index(
            inner.coordinate(cell, 0) + widths[0],
            inner.coordinate(cell, 1) + widths[1],
            inner.coordinate(cell, 2) + widths[2]);
  }

  /** The nearest cell of the grid. */
  int toInner(int cell) {
    return inner.index(nearest(cell, 0), nearest(cell, 1), nearest(cell, 2));
  }

  private int nearest(int cell, int axis) {
    return Math.max(
        0, Math.min(inner.along(axis) - 1, outer.size().coordinate(cell, axis) - widths[axis]));
  }

  /** Flags the grid's cells among all. */
  BitSet inside() {
    BitSet flags = new BitSet(outer.size().cells());
    for (int row = 0; row < inner.cells(); row += inner.nx()) {
      flags.set(toOuter(row), toOuter(row) + inner.nx());
    }
    return flags;
  }

  /** With the margin unknown. */
  byte[] around(byte[] cells) {
    byte[] all = new byte[outer.size().cells()];
    Arrays.fill(all, Facies.UNKNOWN);
    for (int row = 0; row < cells.length; row += inner.nx()) {
      System.arraycopy(cells, row, all, toOuter(row), inner.nx());
    }
    return all;
  }

  byte[] cut(byte[] all) {
    byte[] cells = new byte[inner.cells()];
    for (int row = 0; row < cells.length; row += inner.nx()) {
      System.arraycopy(all, toOuter(row), cells, row, inner.nx());
    }
    return cells;
  }
}
