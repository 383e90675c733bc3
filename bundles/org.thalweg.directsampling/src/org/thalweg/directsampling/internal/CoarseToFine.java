package org.thalweg.directsampling.internal;

import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;

/**
 * Orders a random path by nested lattices in plan, and within each by sub-grid: the centres of the
 * coarser lattice's squares, and then of their sides. Every cell so has known ones evenly all round
 * it, fewer of them conflict, and more cells are decided by their nearest ones. Layers stay in
 * random order, since a lattice would step over thin bodies.
 */
final class CoarseToFine {
  /** The nodes of a lattice above these come in random order. */
  static final int LEVELS = 3;

  private static final int SUB_GRIDS = 3;

  /** By cell, its place among the sub-grids of all lattices. */
  private final byte[] turns;

  CoarseToFine(GridSize grid, RandomStream random) {
    // Lattices in a fixed place would leave their print on the ensemble.
    int anchorX = grid.nx() == 1 ? 0 : random.nextInt(1 << LEVELS);
    int anchorY = grid.ny() == 1 ? 0 : random.nextInt(1 << LEVELS);
    turns = new byte[grid.cells()];
    for (int row = 0, cell = 0; cell < turns.length; row++) {
      for (int x = 0; x < grid.nx(); x++) {
        turns[cell++] = turn(x + anchorX, row % grid.ny() + anchorY);
      }
    }
  }

  private static byte turn(int x, int y) {
    int level = Integer.numberOfTrailingZeros(x | y | 1 << LEVELS);
    int subGrid = (x >> level & 1) == 0 ? 2 : 1 - (y >> level & 1);
    return (byte) ((LEVELS - level) * SUB_GRIDS + (level == LEVELS ? 0 : subGrid));
  }

  /** Of the coarsest lattice that a cell is a node of. The finest is 0. */
  int level(int cell) {
    return LEVELS - turns[cell] / SUB_GRIDS;
  }

  /** The cells of one sub-grid keep their order. */
  void arrange(int[] path) {
    int[] starts = new int[(LEVELS + 1) * SUB_GRIDS + 1];
    for (int cell : path) {
      starts[turns[cell] + 1]++;
    }
    for (int turn = 1; turn < starts.length; turn++) {
      starts[turn] += starts[turn - 1];
    }
    for (int cell : path.clone()) {
      path[starts[turns[cell]]++] = cell;
    }
  }
}
