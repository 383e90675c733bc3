package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * The grid at one scale: a node every so many cells, with a margin for the patches that overhang.
 */
final class Nodes {
  final GridSize grid;
  final Offset spacing;
  final Offset margin;

  /** With the margins. */
  final GridSize size;

  /** By node, an active cell that it stands for, or -1. */
  final int[] cells;

  Nodes(GridSize grid, Offset spacing, Offset margin, RegionalImages regionalImages) {
    this.grid = grid;
    this.spacing = spacing;
    this.margin = margin;
    size = size(grid, spacing, margin);
    cells = new int[size.cells()];
    Arrays.fill(cells, -1);
    int cell = 0;
    for (int z = 0; z < grid.nz(); z++) {
      for (int y = 0; y < grid.ny(); y++) {
        int row = size.index(0, nodeAt(1, y), nodeAt(2, z));
        boolean central = y == cellAt(1, nodeAt(1, y)) && z == cellAt(2, nodeAt(2, z));
        for (int x = 0; x < grid.nx(); x++, cell++) {
          int i = nodeAt(0, x);
          if (regionalImages.active(cell) && (cells[row + i] < 0 || central && x == cellAt(0, i))) {
            cells[row + i] = cell;
          }
        }
      }
    }
  }

  static GridSize size(GridSize grid, Offset spacing, Offset margin) {
    Offset counts =
        Offset.of(
            axis -> (grid.along(axis) - 1) / spacing.along(axis) + 1 + 2 * margin.along(axis));
    return new GridSize(counts.x(), counts.y(), counts.z());
  }

  /** The coordinate of a node's cell, which may lie outside the grid. */
  int cellAt(int axis, int node) {
    return (node - margin.along(axis)) * spacing.along(axis) + spacing.along(axis) / 2;
  }

  int nodeAt(int axis, int cell) {
    return Math.floorDiv(cell, spacing.along(axis)) + margin.along(axis);
  }

  /** The cell of the grid that is nearest to a node, whether active or not. */
  int nearestCell(int node) {
    Offset at =
        Offset.of(
            axis ->
                Math.max(
                    0, Math.min(grid.along(axis) - 1, cellAt(axis, size.coordinate(node, axis)))));
    return grid.index(at.x(), at.y(), at.z());
  }

  boolean inMargin(int node) {
    for (int axis = 0; axis < 3; axis++) {
      int at = size.coordinate(node, axis);
      if (at < margin.along(axis) || at >= size.along(axis) - margin.along(axis)) {
        return true;
      }
    }
    return false;
  }

  /** Takes values from the grid's cells to the nodes. The margins repeat the edges. */
  Blur blur() {
    int[][] wanted = new int[3][];
    Arrays.setAll(
        wanted,
        axis ->
            IntStream.range(0, size.along(axis))
                .map(node -> Math.max(0, Math.min(grid.along(axis) - 1, cellAt(axis, node))))
                .toArray());
    return new Blur(grid, spacing, wanted);
  }
}
