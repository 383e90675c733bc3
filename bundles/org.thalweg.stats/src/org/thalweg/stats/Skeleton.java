package org.thalweg.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/**
 * The centrelines of one facies in one layer, thinned by Zhang and Suen's rules, with their ends
 * and forks.
 */
final class Skeleton {
  /**
   * Points this near an edge or a hole are not counted, and the map is continued as far beyond it.
   */
  private static final int MARGIN = 10;

  /** A branch that sticks out no farther than this past the bank is the bank's roughness. */
  private static final int SPUR = 3;

  private static final int BORDER = MARGIN + 1;

  /** By side and by the neighbours of a cell, 1 if it is peeled off. */
  private static final byte[][] PEELABLE = {peelable(0b00010100), peelable(0b01000001)};

  private final int width;
  private final int height;

  /** 1 in the facies, and else 0. */
  private final byte[] body;

  private final byte[] line;
  private final BitSet holes = new BitSet();

  private int deadEnds;
  private int junctions;

  /** Whether a grid's layers have room inside the margins. */
  static boolean fits(GridSize size) {
    return Math.min(size.nx(), size.ny()) > 3 * MARGIN;
  }

  Skeleton(FaciesImage image, int facies, int layer) {
    GridSize size = image.size();
    width = size.nx() + 2 * BORDER;
    height = size.ny() + 2 * BORDER;
    body = new byte[width * height];
    for (int y = 1; y < height - 1; y++) {
      for (int x = 1; x < width - 1; x++) {
        byte value =
            image.at(
                Math.max(0, Math.min(size.nx() - 1, x - BORDER)),
                Math.max(0, Math.min(size.ny() - 1, y - BORDER)),
                layer);
        body[x + y * width] = (byte) (value == facies ? 1 : 0);
        if (value == Facies.UNKNOWN) {
          holes.set(x + y * width);
        }
      }
    }
    line = body.clone();
    count(thin());
  }

  int deadEnds() {
    return deadEnds;
  }

  int junctions() {
    return junctions;
  }

  /** Peels the south-east and the north-west sides in turn, and returns the cells that are left. */
  private int[] thin() {
    int[] cells = new int[line.length];
    int count = 0;
    for (int cell = 0; cell < line.length; cell++) {
      cells[count] = cell;
      count += line[cell];
    }
    int[] peeled = new int[count + 1];
    int before;
    do {
      before = count;
      for (byte[] side : PEELABLE) {
        count = peel(cells, count, side, peeled);
      }
    } while (count < before);
    return Arrays.copyOf(cells, count);
  }

  /** Returns how many of the cells are left, which it moves to the front. */
  private int peel(int[] cells, int count, byte[] peelable, int[] peeled) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int cell = cells[i];
      peeled[i - kept] = cell;
      cells[kept] = cell;
      kept += 1 - peelable[around(cell)];
    }
    for (int i = 0; i < count - kept; i++) {
      line[peeled[i]] = 0;
    }
    return kept;
  }

  private static byte[] peelable(int side) {
    byte[] byAround = new byte[256];
    for (int around = 0; around < byAround.length; around++) {
      byAround[around] = (byte) (peelable(around, side) ? 1 : 0);
    }
    return byAround;
  }

  private static boolean peelable(int around, int side) {
    int neighbours = Integer.bitCount(around);
    // Three neighbours at least, or diagonal lines would be eaten from their ends.
    return neighbours >= 3
        && neighbours <= 6
        && branches(around) == 1
        && ((around & side) != side || (around & 0b01010101) == side);
  }

  /** A bit for each of the eight neighbours, clockwise from north. */
  private int around(int cell) {
    return line[cell - width]
        | line[cell - width + 1] << 1
        | line[cell + 1] << 2
        | line[cell + width + 1] << 3
        | line[cell + width] << 4
        | line[cell + width - 1] << 5
        | line[cell - 1] << 6
        | line[cell - width - 1] << 7;
  }

  /** The runs of neighbours around a cell. */
  private static int branches(int around) {
    return Integer.bitCount(around & ~(around << 1 | around >> 7));
  }

  /** A spur cancels itself and its fork, and a fork with two spurs is one blunt end. */
  private void count(int[] cells) {
    Map<Integer, Integer> spursAtFork = new HashMap<>();
    int farthest = 0;
    for (int cell : cells) {
      if (branches(around(cell)) >= 3) {
        spursAtFork.put(cell, 0);
        farthest = Math.max(farthest, (int) Math.ceil(spurReach(cell)));
      }
    }
    for (int end : cells) {
      if (branches(around(end)) <= 1) {
        int fork = nearest(end, farthest, spursAtFork::containsKey);
        if (fork >= 0 && distance(end, fork) <= spurReach(fork)) {
          spursAtFork.merge(fork, 1, Integer::sum);
        } else {
          deadEnds += inside(end);
        }
      }
    }
    spursAtFork.forEach(
        (fork, spurs) -> {
          junctions += spurs == 0 ? inside(fork) : 0;
          deadEnds += spurs >= 2 ? inside(fork) : 0;
        });
  }

  private double spurReach(int fork) {
    return SPUR + distance(fork, nearest(fork, width, cell -> body[cell] == 0));
  }

  /** Searches ever larger squares around a cell; -1 if none within the reach is wanted. */
  private int nearest(int from, int reach, IntPredicate wanted) {
    int best = -1;
    for (int radius = 1; radius <= reach && (best < 0 || radius < distance(from, best)); radius++) {
      for (int dy = -radius; dy <= radius; dy++) {
        for (int dx = -radius; dx <= radius; dx += Math.abs(dy) == radius ? 1 : 2 * radius) {
          int x = from % width + dx;
          int y = from / width + dy;
          int cell = x + y * width;
          if (x >= 0
              && x < width
              && y >= 0
              && y < height
              && wanted.test(cell)
              && (best < 0 || distance(from, cell) < distance(from, best))) {
            best = cell;
          }
        }
      }
    }
    return best;
  }

  private double distance(int one, int other) {
    double dx = one % width - other % width;
    double dy = one / width - other / width;
    return Math.sqrt(dx * dx + dy * dy);
  }

  private int inside(int cell) {
    int edge = BORDER + MARGIN;
    return cell % width >= edge
            && cell % width < width - edge
            && cell / width >= edge
            && cell / width < height - edge
            && (holes.isEmpty() || nearest(cell, MARGIN, holes::get) < 0)
        ? 1
        : 0;
  }
}
