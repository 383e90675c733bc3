package org.thalweg.snesim.internal;

import java.util.BitSet;
import org.thalweg.core.RandomStream;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.MultipleGridLevel;
import org.thalweg.mps.WellTemplate;

/** Where the wells fall on one lattice: on its nodes, or in the cells between them. */
final class WellNodes {
  private final BitSet onWell = new BitSet();
  private final BitSet besideWell = new BitSet();

  /** Also writes the wells that lie on nodes into the lattice. */
  WellNodes(GriddedWells wells, MultipleGridLevel lattice, Offset spacing) {
    Offset rings = Offset.of(axis -> WellTemplate.rings(spacing, axis));
    for (int datum = 0; datum < wells.count(); datum++) {
      Offset cell = wells.cell(datum);
      int node = lattice.nodeAtOrBefore(cell);
      Offset corner = lattice.cellOf(node);
      if (corner.equals(cell)) {
        lattice.facies()[node] = wells.facies(datum);
        onWell.set(node);
        continue;
      }
      markAround(
          node, Offset.of(axis -> cell.along(axis) > corner.along(axis) ? 1 : 0), lattice, rings);
    }
  }

  /** From a node to the one that is a step of 0 or 1 along each axis, and the further rings. */
  private void markAround(int node, Offset step, MultipleGridLevel lattice, Offset rings) {
    for (int z = 1 - rings.z(); z < step.z() + rings.z(); z++) {
      for (int y = 1 - rings.y(); y < step.y() + rings.y(); y++) {
        for (int x = 1 - rings.x(); x < step.x() + rings.x(); x++) {
          besideWell.set(node + lattice.layout().step(new Offset(x, y, z)));
        }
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
