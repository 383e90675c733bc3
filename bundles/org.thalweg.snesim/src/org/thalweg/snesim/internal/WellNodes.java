package org.thalweg.snesim.internal;

import java.util.BitSet;
import org.thalweg.core.RandomStream;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.Lattice;
import org.thalweg.mps.Offset;

/** Where the wells fall on one lattice: on its nodes, or in the cells between them. */
final class WellNodes {
  private final BitSet onWell = new BitSet();
  private final BitSet besideWell = new BitSet();

  /** Also writes the wells that lie on nodes into the lattice. */
  WellNodes(GriddedWells wells, Lattice lattice) {
    for (int datum = 0; datum < wells.count(); datum++) {
      Offset cell = wells.cell(datum);
      int node = lattice.nodeAtOrBefore(cell);
      Offset corner = lattice.cellOf(node);
      if (corner.equals(cell)) {
        lattice.facies()[node] = wells.facies(datum);
        onWell.set(node);
        continue;
      }
      for (int around = 0; around < 8; around++) {
        int bits = around;
        Offset step =
            Offset.of(axis -> cell.along(axis) > corner.along(axis) ? bits >> axis & 1 : 0);
        besideWell.set(node + lattice.layout().step(step));
      }
    }
  }

  boolean onWell(int node) {
    return onWell.get(node);
  }

  /** Whether a well lies between this node and its neighbours. */
  boolean besideWell(int node) {
    return besideWell.get(node);
  }

  /**
   * Shuffles a path. Nodes beside wells lead, so that they pass the wells on to all others. Returns
   * their number.
   */
  int shuffleNearestFirst(int[] path, RandomStream random) {
    int leading = 0;
    for (int i = besideWell.isEmpty() ? path.length : 0; i < path.length; i++) {
      int node = path[i];
      if (besideWell.get(node)) {
        path[i] = path[leading];
        path[leading++] = node;
      }
    }
    random.shuffle(path, 0, leading);
    random.shuffle(path, leading, path.length);
    return leading;
  }
}
