package org.thalweg.mps;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.model.Facies;

/**
 * The different patterns that a template sees in an image, sorted by their centre and then by
 * template order. A radix sort of the image's positions finds them with no hash table or copies.
 */
final class DistinctPatterns {
  private static final int MOST_BUCKETS = 256;

  /** Below this many positions, walking the buckets of a wide digit costs more than it saves. */
  private static final int FEW = 128;

  private final byte[] cells;
  private final int[] steps;
  private final int states;
  private final int nodesPerDigit;
  private final Monitor monitor;
  private final int[] positions;
  private final int[] scratch;
  private final byte[] digits;
  private final int[][] bucketEnds;
  private int count;

  /** Sorts a part of the known cells of an image in a padded layout, spread evenly. */
  DistinctPatterns(byte[] cells, int[] templateSteps, int facies, double part, Monitor monitor) {
    this.cells = cells;
    this.monitor = monitor;
    steps = IntStream.concat(IntStream.of(0), IntStream.of(templateSteps)).toArray();
    states = facies + 1;
    int nodes = 1;
    for (int buckets = states * states; buckets <= MOST_BUCKETS; buckets *= states) {
      nodes++;
    }
    nodesPerDigit = nodes;
    positions = knownPositions(cells, part);
    scratch = new int[positions.length];
    digits = new byte[positions.length];
    bucketEnds = new int[steps.length][MOST_BUCKETS];
    sort(0, positions.length, 0);
  }

  int count() {
    return count;
  }

  /** A place in the image where the pattern occurs. */
  int position(int pattern) {
    return positions[pattern];
  }

  int occurrences(int pattern) {
    return scratch[pattern];
  }

  private static int[] knownPositions(byte[] cells, double part) {
    // Multiples of the golden ratio keep step with no row length.
    long limit = (long) (part * 0x1p32);
    IntPredicate taken =
        position ->
            cells[position] != Facies.UNKNOWN
                && Integer.toUnsignedLong(position * 0x9e3779b9) < limit;
    int known = 0;
    for (int position = 0; position < cells.length; position++) {
      known += taken.test(position) ? 1 : 0;
    }
    int[] positions = new int[known];
    for (int position = 0, next = 0; next < known; position++) {
      positions[next] = position;
      next += taken.test(position) ? 1 : 0;
    }
    return positions;
  }

  private void sort(int from, int to, int node) {
    if (to - from == 1 || node == steps.length) {
      // Ranges finish left to right, so the results can overwrite the part already sorted.
      positions[count] = positions[from];
      scratch[count++] = to - from;
      return;
    }
    int width = 1;
    if (to - from > FEW) {
      monitor.checkCancelled();
      width = Math.min(nodesPerDigit, steps.length - node);
    }
    int[] ends = bucketEnds[node];
    int buckets = distribute(from, to, node, width, ends);
    int start = from;
    for (int bucket = 0; bucket < buckets; bucket++) {
      if (ends[bucket] > start) {
        sort(start, ends[bucket], node + width);
        start = ends[bucket];
      }
    }
  }

  /** Orders a range by the values at some nodes; returns the number of buckets. */
  private int distribute(int from, int to, int node, int width, int[] ends) {
    int buckets = states;
    for (int i = 1; i < width; i++) {
      buckets *= states;
    }
    Arrays.fill(ends, 0, buckets, 0);
    for (int i = from; i < to; i++) {
      int digit = 0;
      for (int n = node; n < node + width; n++) {
        digit = digit * states + cells[positions[i] + steps[n]] + 1;
      }
      digits[i] = (byte) digit;
      ends[digit]++;
    }
    int start = from;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
    for (int i = from; i < to; i++) {
      scratch[ends[digits[i] & 0xff]++] = positions[i];
    }
    System.arraycopy(scratch, from, positions, from, to - from);
    return buckets;
  }
}
