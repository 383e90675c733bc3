package org.thalweg.gridless.internal;

import java.util.Arrays;
import org.thalweg.core.geometry.Segment;

/** Numbered things on a map, each listed in every square from which it may be touched. */
final class Buckets {
  private static final int MOST_ACROSS = 256;
  private static final int[] NONE = {};

  private final Segment box;
  private final double side;
  private final int columns;
  private final int rows;
  private final int[][] lists;

  /** Places outside the box count to its edge. */
  Buckets(Segment box, double leastSide) {
    this.box = box;
    side = Math.max(leastSide, box.length() / MOST_ACROSS);
    columns = 1 + (int) ((box.x1() - box.x0()) / side);
    rows = 1 + (int) ((box.y1() - box.y0()) / side);
    lists = new int[columns * rows][];
    Arrays.fill(lists, NONE);
  }

  private int column(double x) {
    return (int) Math.max(0, Math.min(columns - 1, (x - box.x0()) / side));
  }

  private int row(double y) {
    return (int) Math.max(0, Math.min(rows - 1, (y - box.y0()) / side));
  }

  void add(int number, double x, double y, double reach) {
    for (int row = row(y - reach); row <= row(y + reach); row++) {
      for (int bucket = row * columns + column(x - reach);
          bucket <= row * columns + column(x + reach);
          bucket++) {
        lists[bucket] = Arrays.copyOf(lists[bucket], lists[bucket].length + 1);
        lists[bucket][lists[bucket].length - 1] = number;
      }
    }
  }

  /** All whose reach covers a place, and some others. */
  int[] at(double x, double y) {
    return lists[row(y) * columns + column(x)];
  }
}
