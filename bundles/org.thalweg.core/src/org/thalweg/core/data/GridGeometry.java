package org.thalweg.core.data;

import org.thalweg.core.InputException;

/**
 * Where the cells of a regular grid lie.
 *
 * @param origin the centre of the first cell
 */
public record GridGeometry(GridSize size, Vector3 origin, Vector3 cellSize) {
  /** Throws {@link InputException} unless cells have a positive size. */
  public GridGeometry {
    if (!Double.isFinite(
        origin.x() + origin.y() + origin.z() + cellSize.x() + cellSize.y() + cellSize.z())) {
      throw new InputException("the origin and the cell size must be finite");
    }
    if (!(cellSize.x() > 0 && cellSize.y() > 0 && cellSize.z() > 0)) {
      throw new InputException("cell sizes must be above 0, not " + cellSize);
    }
  }

  /** Unit cells, the first one centred on zero. */
  public static GridGeometry of(GridSize size) {
    return new GridGeometry(size, Vector3.ZERO, Vector3.ONE);
  }

  /** The world coordinate of a cell's centre along axis 0, 1 or 2. */
  public double centre(int cell, int axis) {
    return origin.along(axis) + size.coordinate(cell, axis) * cellSize.along(axis);
  }

  /** The cell that holds a point, or -1. A grid of one layer is a map, so z is not looked at. */
  public int cellAt(double x, double y, double z) {
    int i = locate(x, 0);
    int j = locate(y, 1);
    int k = size.nz() == 1 ? 0 : locate(z, 2);
    return size.contains(i, j, k) ? size.index(i, j, k) : -1;
  }

  private int locate(double coordinate, int axis) {
    double cells = (coordinate - origin.along(axis)) / cellSize.along(axis) + 0.5;
    if (cells == size.along(axis)) {
      return size.along(axis) - 1; // Both outer faces belong to the grid.
    }
    return cells >= 0 ? (int) cells : -1;
  }
}
