package org.thalweg.mps;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;

/** Facies samples on the simulation grid, to be looked up by cell. */
public final class GriddedWells {
  private final GridSize grid;
  private final int[] cells;
  private final byte[] byCell;

  public GriddedWells(HardData data, Facies facies, GridSize grid) {
    this.grid = grid;
    cells = IntStream.range(0, data.count()).map(data::cell).toArray();
    byCell = new byte[data.count() == 0 ? 0 : grid.cells()];
    Arrays.fill(byCell, Facies.UNKNOWN);
    for (int datum = 0; datum < data.count(); datum++) {
      byCell[data.cell(datum)] = facies.indexOf(data.value(datum));
    }
  }

  private GriddedWells(GridSize grid, byte[] byCell) {
    this.grid = grid;
    this.byCell = byCell;
    cells =
        IntStream.range(0, byCell.length).filter(cell -> byCell[cell] != Facies.UNKNOWN).toArray();
  }

  /** These wells after a change to a copy of their facies by cell. */
  public GriddedWells changed(Consumer<byte[]> change) {
    byte[] copy = Arrays.copyOf(byCell, grid.cells());
    Arrays.fill(copy, byCell.length, copy.length, Facies.UNKNOWN);
    change.accept(copy);
    return new GriddedWells(grid, copy);
  }

  public int count() {
    return cells.length;
  }

  public Offset cell(int datum) {
    return Offset.of(axis -> grid.coordinate(cells[datum], axis));
  }

  public byte facies(int datum) {
    return byCell[cells[datum]];
  }

  /** The facies sampled in a cell, inside the grid or not; {@link Facies#UNKNOWN} if none. */
  public byte at(int x, int y, int z) {
    return grid.contains(x, y, z) ? byCell[grid.index(x, y, z)] : Facies.UNKNOWN;
  }
}
