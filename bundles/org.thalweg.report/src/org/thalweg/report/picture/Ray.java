package org.thalweg.report.picture;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.thalweg.core.data.GridSize;

/**
 * Walks parallel rays through a grid, cell by cell, to the first one that is drawn (Amanatides and
 * Woo 1987). Positions are in cells from the grid's low corner. Not thread-safe.
 */
final class Ray {
  private final GridSize size;
  private final IntPredicate shown;
  private final double[] direction;
  private final double[] perCell = new double[3];
  private final int[] strides = new int[3];
  private final double[] nextFace = new double[3];
  private final int[] cellsLeft = new int[3];

  /** The axis of the face through which the last hit was entered. */
  int face;

  /** How far along its ray the last hit lay, in lengths of the direction. */
  double distance;

  Ray(GridSize size, IntPredicate shown, double[] direction) {
    this.size = size;
    this.shown = shown;
    // A ray exactly along a face would divide zero by zero.
    this.direction = DoubleStream.of(direction).map(d -> Math.abs(d) < 1e-12 ? 1e-12 : d).toArray();
    for (int axis = 0; axis < 3; axis++) {
      perCell[axis] = Math.abs(1 / this.direction[axis]);
      strides[axis] =
          (int) Math.signum(this.direction[axis])
              * size.index(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }
  }

  /** The first cell that is drawn on the whole line through a point, or -1. */
  int cast(double[] through) {
    double enter = Double.NEGATIVE_INFINITY;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double near =
          (direction[axis] > 0 ? -through[axis] : through[axis] - size.along(axis)) * perCell[axis];
      if (near > enter) {
        enter = near;
        face = axis;
      }
      leave = Math.min(leave, near + size.along(axis) * perCell[axis]);
    }
    if (enter >= leave) {
      return -1;
    }
    int cell = 0;
    for (int axis = 0; axis < 3; axis++) {
      int last = size.along(axis) - 1;
      int index = Math.max(0, Math.min(last, (int) (through[axis] + enter * direction[axis])));
      boolean rising = direction[axis] > 0;
      cell += index * Math.abs(strides[axis]);
      cellsLeft[axis] = rising ? last - index : index;
      nextFace[axis] = (rising ? index + 1 - through[axis] : through[axis] - index) * perCell[axis];
    }
    distance = enter;
    while (!shown.test(cell)) {
      int axis = nextFace[0] < nextFace[1] ? 0 : 1;
      axis = nextFace[axis] < nextFace[2] ? axis : 2;
      if (cellsLeft[axis]-- == 0) {
        return -1;
      }
      face = axis;
      distance = nextFace[axis];
      nextFace[axis] += perCell[axis];
      cell += strides[axis];
    }
    return cell;
  }
}
