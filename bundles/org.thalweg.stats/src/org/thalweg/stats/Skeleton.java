package org.thalweg.stats;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

  private final int width;
  private final int height;
  private final boolean[] body;
  private final boolean[] line;
  private final BitSet holes = new BitSet();

  /** The steps to the eight neighbours, clockwise from north. */
  private final int[] ring;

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
    ring = new int[] {-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1};
    body = new boolean[width * height];
    for (int y = 1; y < height - 1; y++) {
      for (int x = 1; x < width - 1; x++) {
        byte value =
            image.at(
                Math.max(0, Math.min(size.nx() - 1, x - BORDER)),
                Math.max(0, Math.min(size.ny() - 1, y - BORDER)),
                layer);
        body[x + y * width] = value == facies;
        holes.set(x + y * width, value == Facies.UNKNOWN);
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
    int[] cells = IntStream.range(0, line.length).filter(cell -> line[cell]).toArray();
    int before;
    do {
      before = cells.length;
      for (int side : new int[] {0b00010100, 0b01000001}) {
        for (int cell :
            IntStream.of(cells).filter(cell -> peelable(around(cell), side)).toArray()) {
          line[cell] = false;
        }
        cells = IntStream.of(cells).filter(cell -> line[cell]).toArray();
      }
    } while (cells.length < before);
    return cells;
  }

  private static boolean peelable(int around, int side) {
    int neighbours = Integer.bitCount(around);
    // Three neighbours at least, or diagonal lines would be eaten from their ends.
    return neighbours >= 3
        && neighbours <= 6
        && branches(around) == 1
        && ((around & side) != side || (around & 0b01010101) == side);
  }

  private int around(int cell) {
    int bits = 0;
    for (int i = 0; i < ring.length; i++) {
      bits |= line[cell + ring[i]] ? 1 << i : 0;
    }
    return bits;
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
    return SPUR + distance(fork, nearest(fork, width, cell -> !body[cell]));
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
