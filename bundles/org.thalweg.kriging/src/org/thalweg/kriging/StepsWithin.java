package org.thalweg.kriging;

import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;

/** Knows which of a lattice's steps stay within the grid, as a bit for each. Immutable. */
final class StepsWithin {
  private static final int SIDES = 6;

  private final GridSize size;
  private final int words;

  /** By axis, the binary logarithm of the lattice's spacing. */
  private final int[] shifts;

  /** By side of the grid, and then by the nodes of room on that side and by word. */
  private final long[][] fitting = new long[SIDES][];

  private final int[] mostRoom = new int[SIDES];

  /** The steps are in cells, by axis. */
  StepsWithin(GridSize size, int[] spacing, int[]... steps) {
    this.size = size;
    words = (steps[0].length + Long.SIZE - 1) / Long.SIZE;
    shifts = IntStream.of(spacing).map(Integer::numberOfTrailingZeros).toArray();
    for (int side = 0; side < SIDES; side++) {
      int[] along = steps[side / 2];
      int sign = side % 2 * 2 - 1;
      mostRoom[side] = IntStream.of(along).map(Math::abs).max().orElse(0) >> shifts[side / 2];
      fitting[side] = new long[(mostRoom[side] + 1) * words];
      for (int step = 0; step < along.length; step++) {
        int needed = Math.max(0, sign * along[step] >> shifts[side / 2]);
        for (int room = needed; room <= mostRoom[side]; room++) {
          fitting[side][room * words + step / Long.SIZE] |= 1L << step;
        }
      }
    }
  }

  int words() {
    return words;
  }

  /** Of the 64 steps of a word, those that fit around a cell. */
  long around(int x, int y, int z, int word) {
    return along(0, x, size.nx(), word)
        & along(1, y, size.ny(), word)
        & along(2, z, size.nz(), word);
  }

  private long along(int axis, int at, int cells, int word) {
    return within(2 * axis, at >> shifts[axis], word)
        & within(2 * axis + 1, cells - 1 - at >> shifts[axis], word);
  }

  private long within(int side, int room, int word) {
    return fitting[side][Math.min(room, mostRoom[side]) * words + word];
  }
}
