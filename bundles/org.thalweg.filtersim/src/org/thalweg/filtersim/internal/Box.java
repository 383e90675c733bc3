package org.thalweg.filtersim.internal;

import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * A template: the nodes of a box around a centre, numbered with x fastest.
 *
 * @param half the nodes on either side of the centre
 * @param spacing the cells from one node to the next
 */
record Box(Offset half, Offset spacing) {
  GridSize size() {
    return new GridSize(2 * half.x() + 1, 2 * half.y() + 1, 2 * half.z() + 1);
  }

  int nodes() {
    return size().cells();
  }

  /** The cells on either side of the centre. */
  Offset reach() {
    return half.times(spacing);
  }

  /** How far each node lies from the centre, in the numbering of a grid's cells. */
  int[] steps(GridSize grid) {
    GridSize size = size();
    return IntStream.range(0, size.cells())
        .map(
            node -> {
              Offset step =
                  Offset.of(axis -> size.coordinate(node, axis) - half.along(axis)).times(spacing);
              return grid.index(step.x(), step.y(), step.z());
            })
        .toArray();
  }

  /** The node nearest a cell that lies so far from the centre, within the reach. */
  int nodeNear(Offset step) {
    Offset at =
        Offset.of(
            axis ->
                (step.along(axis)
                        + half.along(axis) * spacing.along(axis)
                        + spacing.along(axis) / 2)
                    / spacing.along(axis));
    return size().index(at.x(), at.y(), at.z());
  }
}
