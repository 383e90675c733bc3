package org.thalweg.snesim.internal;

import java.util.Arrays;
import org.thalweg.core.RandomStream;

/**
 * The order of a path. It is random, but the nodes beside wells lead, and then each sub-grid
 * follows in turn: the centres of the coarser grid's cubes, of their faces, and of their edges.
 * Every node so has data all round it, and fewer of them conflict.
 */
final class PathOrder {
  /** By the axes along which a node is off the coarser grid: 1 for x, 2 for y and 4 for z. */
  private static final int[] RANKS = {0, 5, 6, 1, 4, 2, 3, 0};

  private final WellNodes wells;
  private final byte[] axesOff;

  /** With no axes, the path is not sorted by sub-grid. */
  PathOrder(WellNodes wells, byte[] axesOff) {
    this.wells = wells;
    this.axesOff = axesOff;
  }

  /** Orders a path in place, and returns how many nodes beside wells lead it. */
  int arrange(int[] path, RandomStream random) {
    int leading = wells.shuffleNearestFirst(path, random);
    if (axesOff.length > 0) {
      int[] shuffled = Arrays.copyOfRange(path, leading, path.length);
      int[] starts = new int[RANKS.length];
      for (int node : shuffled) {
        starts[RANKS[axesOff[node]] + 1]++;
      }
      starts[0] = leading;
      for (int rank = 1; rank < starts.length; rank++) {
        starts[rank] += starts[rank - 1];
      }
      for (int node : shuffled) {
        path[starts[RANKS[axesOff[node]]]++] = node;
      }
    }
    return leading;
  }
}
