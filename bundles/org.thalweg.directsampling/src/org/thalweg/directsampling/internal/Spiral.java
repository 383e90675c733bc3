package org.thalweg.directsampling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Template;

/** The order in which a cell's neighbours are looked for, nearest first. Immutable. */
final class Spiral {
  private static final int FIELDS = 5;

  private final GridSize grid;
  private final Offset reach;

  /** The box of all offsets, and for each of its cells the rank, or more than any. */
  private final GridSize box;

  private final int[] ranks;

  /** By lattice, for each offset between its nodes: x, y, z, the step in cells, and the rank. */
  private final int[][] entries = new int[CoarseToFine.LEVELS + 1][];

  /** By lattice, axis and room, where the entries first take a longer step than that. */
  private final int[][][] ends = new int[entries.length][3][];

  Spiral(Template template, GridSize grid) {
    this.grid = grid;
    List<Offset> offsets = template.offsets();
    reach = template.reach();
    box = new GridSize(2 * reach.x() + 1, 2 * reach.y() + 1, 2 * reach.z() + 1);
    ranks = new int[box.cells()];
    Arrays.fill(ranks, Integer.MAX_VALUE);
    for (int rank = 0; rank < offsets.size(); rank++) {
      Offset step = offsets.get(rank);
      ranks[box.index(step.x() + reach.x(), step.y() + reach.y(), step.z() + reach.z())] = rank;
    }
    for (int level = 0; level < entries.length; level++) {
      entries[level] = entries(offsets, 1 << level);
      for (int axis = 0; axis < 3; axis++) {
        ends[level][axis] = ends(entries[level], axis);
      }
    }
  }

  private int[] entries(List<Offset> offsets, int spacing) {
    IntStream.Builder all = IntStream.builder();
    for (int rank = 0; rank < offsets.size(); rank++) {
      Offset step = offsets.get(rank);
      if ((step.x() | step.y()) % spacing == 0) {
        all.add(step.x()).add(step.y()).add(step.z());
        all.add(grid.index(step.x(), step.y(), step.z())).add(rank);
      }
    }
    return all.build().toArray();
  }

  private int[] ends(int[] own, int axis) {
    int[] byRoom = new int[reach.along(axis) + 1];
    for (int room = 0, at = 0; room < byRoom.length; room++) {
      while (at < own.length && Math.abs(own[at + axis]) <= room) {
        at += FIELDS;
      }
      byRoom[room] = at;
    }
    return byRoom;
  }

  /** Along an axis, the offset of some rank. */
  int along(int rank, int axis) {
    return entries[0][rank * FIELDS + axis];
  }

  /** The same in the numbering of the grid's cells. */
  int step(int rank) {
    return entries[0][rank * FIELDS + 3];
  }

  /**
   * Fills in the ranks of the nearest informed cells, as far as there are any, and returns their
   * number.
   *
   * @param informed 1 for an informed cell, and else 0
   * @param level of a lattice through the cell that has all informed cells but the data
   * @param data the places of the cells that may be informed between its nodes
   */
  int findNearest(int cell, byte[] informed, int level, List<Offset> data, int[] nearest) {
    Offset at =
        new Offset(grid.coordinate(cell, 0), grid.coordinate(cell, 1), grid.coordinate(cell, 2));
    // Many data take longer to go through than the cells between the nodes.
    if (level == 0 || data.size() > nearest.length << 2 * level - 2) {
      return findOnLattice(cell, at, informed, 0, nearest);
    }
    int count = findOnLattice(cell, at, informed, level, nearest);
    for (Offset datum : data) {
      int x = datum.x() - at.x();
      int y = datum.y() - at.y();
      int z = datum.z() - at.z();
      if ((x | y) % (1 << level) != 0
          && box.contains(x + reach.x(), y + reach.y(), z + reach.z())) {
        count =
            insert(ranks[box.index(x + reach.x(), y + reach.y(), z + reach.z())], nearest, count);
      }
    }
    return count;
  }

  private static int insert(int rank, int[] nearest, int count) {
    if (rank >= (count < nearest.length ? Integer.MAX_VALUE : nearest[count - 1])) {
      return count;
    }
    int place = Math.min(count, nearest.length - 1);
    for (; place > 0 && nearest[place - 1] > rank; place--) {
      nearest[place] = nearest[place - 1];
    }
    nearest[place] = rank;
    return Math.min(count + 1, nearest.length);
  }

  private int findOnLattice(int cell, Offset at, byte[] informed, int level, int[] nearest) {
    int[] own = entries[level];
    int within = own.length;
    for (int axis = 0; axis < 3; axis++) {
      int room = Math.min(at.along(axis), grid.along(axis) - 1 - at.along(axis));
      within = Math.min(within, ends[level][axis][Math.min(room, reach.along(axis))]);
    }
    int count = 0;
    int i = 0;
    // So far the spiral stays within the grid.
    for (; i < within && count < nearest.length; i += FIELDS) {
      nearest[count] = own[i + 4];
      count += informed[cell + own[i + 3]];
    }
    for (; i < own.length && count < nearest.length; i += FIELDS) {
      if (grid.contains(at.x() + own[i], at.y() + own[i + 1], at.z() + own[i + 2])) {
        nearest[count] = own[i + 4];
        count += informed[cell + own[i + 3]];
      }
    }
    return count;
  }
}
