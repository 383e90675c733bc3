package org.thalweg.filtersim.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/** The wells of one realization, sorted by cell, so that those in a box are found row by row. */
final class Wells {
  final int[] cells;
  final byte[] classes;

  /** What the patterns' levels should be there. */
  final float[] levels;

  private final GridSize grid;

  /** For each row of the grid, its first well; then their number. */
  private final int[] firstInRow;

  Wells(GridSize grid, int[] cells, byte[] classes, float[] levels) {
    this.grid = grid;
    this.cells = cells;
    this.classes = classes;
    this.levels = levels;
    firstInRow = new int[grid.ny() * grid.nz() + 1];
    IntStream.of(cells).forEach(cell -> firstInRow[cell / grid.nx() + 1]++);
    Arrays.parallelPrefix(firstInRow, Integer::sum);
  }

  /** Lists the wells within a reach of a cell, and returns their number. */
  int find(Offset centre, Offset reach, int[] found) {
    int count = 0;
    for (int z = Math.max(0, centre.z() - reach.z());
        z <= Math.min(grid.nz() - 1, centre.z() + reach.z());
        z++) {
      int from = firstInRow[z * grid.ny() + Math.max(0, centre.y() - reach.y())];
      int to = firstInRow[z * grid.ny() + Math.min(grid.ny(), centre.y() + reach.y() + 1)];
      for (int well = from; well < to; well++) {
        if (Math.abs(cells[well] % grid.nx() - centre.x()) <= reach.x()) {
          found[count++] = well;
        }
      }
    }
    return count;
  }
}
