package org.thalweg.stats;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Wells;

/**
 * Tells which columns of cells belong to one well: those that share a well's name. Where samples
 * have none, successive rows in nearby columns are taken for a deviated or horizontal well.
 */
final class WellPaths {
  private final int plan;
  private final int[] columnOfRow;

  /** Each column's link towards the one that stands for its well. */
  private final Map<Integer, Integer> links = new HashMap<>();

  WellPaths(Dataset samples, Property values, GridGeometry grid) {
    GridSize size = grid.size();
    plan = size.nx() * size.ny();
    GridGeometry map =
        new GridGeometry(new GridSize(size.nx(), size.ny(), 1), grid.origin(), grid.cellSize());
    int reach = size.nz() > 1 ? 2 : 1;
    columnOfRow = new int[values.size()];
    Optional<Wells> wells =
        samples instanceof PointSet named ? Optional.of(new Wells(named)) : Optional.empty();
    Map<String, Integer> lastColumns = new HashMap<>();
    for (int row = 0; row < columnOfRow.length; row++) {
      int column =
          samples instanceof PointSet points
              ? map.cellAt(points.x().value(row), points.y().value(row), 0)
              : map.cellAt(
                  ((Grid) samples).geometry().centre(row, 0),
                  ((Grid) samples).geometry().centre(row, 1),
                  0);
      columnOfRow[row] = column;
      if (column >= 0 && !Double.isNaN(values.value(row))) {
        String name = wells.isPresent() ? wells.get().at(row).name() : "";
        int last = lastColumns.getOrDefault(name, column);
        boolean near =
            Math.abs(column % size.nx() - last % size.nx()) <= reach
                && Math.abs(column / size.nx() - last / size.nx()) <= reach;
        if ((near || !name.isEmpty()) && wellAt(column) != wellAt(last)) {
          links.put(wellAt(column), wellAt(last));
        }
        lastColumns.put(name, column);
      }
    }
  }

  /** A number that only the cells of one well share. */
  int wellAt(int cell) {
    int column = cell % plan;
    while (links.containsKey(column)) {
      column = links.getOrDefault(column, column);
    }
    return column;
  }

  /** Negative outside the grid. */
  int wellOfRow(int row) {
    return columnOfRow[row] < 0 ? -1 : wellAt(columnOfRow[row]);
  }
}
