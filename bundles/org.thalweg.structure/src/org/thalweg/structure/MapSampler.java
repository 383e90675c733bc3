package org.thalweg.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

/** Reads a map, a surface or a cube at any point, however its own cells lie. Immutable. */
public final class MapSampler {
  private final Grid grid;
  private final GridSize size;
  private final Optional<Locator> locator;

  public MapSampler(Grid grid) {
    this.grid = grid;
    size = grid.size();
    locator = grid.frame().filter(frame -> !frame.isRegular()).map(Locator::new);
  }

  /** Its cell at a point, or -1. A map of one layer holds at every z. */
  public int cellAt(Vector3 point) {
    if (locator.isEmpty()) {
      return grid.geometry().cellAt(point.x(), point.y(), point.z());
    }
    return size.nz() == 1
        ? locator.get().columnAt(point.x(), point.y(), Double.NaN)
        : locator.get().cellAt(point.x(), point.y(), point.z());
  }

  /**
   * Of a map of one layer: linear between the nodes that have a value. NaN where the nearest has
   * none.
   */
  public double interpolated(Property column, double x, double y) {
    int nearest = cellAt(new Vector3(x, y, 0));
    if (nearest < 0 || Double.isNaN(column.value(nearest))) {
      return Double.NaN;
    }
    double[] shares = new double[2];
    if (locator.isPresent()) {
      locator.get().isInside(nearest, x, y, grid.centre(nearest).z(), shares);
    } else {
      Arrays.setAll(
          shares,
          axis ->
              ((axis == 0 ? x : y) - grid.geometry().centre(nearest, axis))
                      / grid.geometry().cellSize().along(axis)
                  + 0.5);
    }
    double sum = 0;
    double total = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = size.coordinate(nearest, 0) + (corner & 1) * (shares[0] < 0.5 ? -1 : 1);
      int j = size.coordinate(nearest, 1) + (corner >> 1) * (shares[1] < 0.5 ? -1 : 1);
      double weight =
          Math.abs(1 - (corner & 1) - Math.abs(shares[0] - 0.5))
              * Math.abs(1 - (corner >> 1) - Math.abs(shares[1] - 0.5));
      double value = size.contains(i, j, 0) ? column.value(size.index(i, j, 0)) : Double.NaN;
      if (!Double.isNaN(value)) {
        sum += weight * value;
        total += weight;
      }
    }
    return sum / total;
  }

  /**
   * A column at many points. Codes and angles take the nearest cell's value, and so does any column
   * of a cube.
   */
  public Property at(Property column, List<Vector3> points, boolean angles) {
    if (size.nz() > 1 || angles || column.isCategorical()) {
      return column.rows(points.stream().mapToInt(this::cellAt).toArray());
    }
    return Property.of(
            column.name(),
            points.stream()
                .mapToDouble(point -> interpolated(column, point.x(), point.y()))
                .toArray())
        .as(column.type());
  }
}
