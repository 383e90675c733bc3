package org.thalweg.mps;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.facies.Facies;

/**
 * The different patterns that a template sees in an image, sorted by their centre and then by
 * template order. A radix sort of the image's positions finds them with no hash table or copies.
 */
final class DistinctPatterns {
  static final int BYTES_PER_POSITION = 2 * Long.BYTES;

  private static final int DIGIT_BITS = 11;

  /** Below this many positions, walking the buckets of a digit costs more than it saves. */
  private static final int FEW = 512;

  /** So many positions are keyed together, so that their cells stay in the cache. */
  private static final int BATCH = 256;

  private final byte[] cells;
  private final int[] steps;
  private final int states;
  private final int nodesPerKey;
  private final Monitor monitor;

  /** A position in the low half. The high half is its key, and in the end its occurrences. */
  private final long[] entries;

  private final long[] scratch;
  private final int[] bucketEnds = new int[1 << DIGIT_BITS];
  private int count;

  /** Sorts a part of the known cells of an image in a padded layout, spread evenly. */
  DistinctPatterns(byte[] cells, int[] templateSteps, int facies, double part, Monitor monitor) {
    this.cells = cells;
    this.monitor = monitor;
    steps = IntStream.concat(IntStream.of(0), IntStream.of(templateSteps)).toArray();
    states = facies + 1;
    int nodes = 0;
    for (long keys = states; keys <= Integer.MAX_VALUE; keys *= states) {
      nodes++;
    }
    nodesPerKey = nodes;
    entries = knownPositions(cells, part);
    scratch = new long[entries.length];
    split(0, entries.length, 0);
  }

  int count() {
    return count;
  }

  /** A place in the image where the pattern occurs. */
  int position(int pattern) {
    return (int) entries[pattern];
  }

  int occurrences(int pattern) {
    return (int) (entries[pattern] >> Integer.SIZE);
  }

  private static long[] knownPositions(byte[] cells, double part) {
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
    long[] positions = new long[known];
    for (int position = 0, next = 0; next < known; position++) {
      positions[next] = position;
      next += taken.test(position) ? 1 : 0;
    }
    return positions;
  }

  /** Splits a range whose patterns agree before some node. */
  private void split(int from, int to, int node) {
    if (to - from == 1 || node == steps.length) {
      // Ranges finish left to right, so the results can overwrite the part already sorted.
      entries[count++] = (long) (to - from) << Integer.SIZE | (int) entries[from];
      return;
    }
    int next = Math.min(steps.length, node + nodesPerKey);
    for (int first = from; first < to; first += BATCH) {
      key(first, Math.min(to, first + BATCH), node, next);
    }
    if (to - from < FEW) {
      Arrays.sort(entries, from, to);
    } else {
      monitor.checkCancelled();
      distribute(entries, scratch, from, to, Integer.SIZE);
      distribute(scratch, entries, from, to, Integer.SIZE + DIGIT_BITS);
      distribute(entries, scratch, from, to, Integer.SIZE + 2 * DIGIT_BITS);
      System.arraycopy(scratch, from, entries, from, to - from);
    }
    for (int start = from, end = from; start < to; start = end) {
      while (end < to && (entries[end] ^ entries[start]) >> Integer.SIZE == 0) {
        end++;
      }
      split(start, end, next);
    }
  }

  /** The values at some nodes become the digits of each position's key. */
  private void key(int from, int to, int firstNode, int endNode) {
    for (int i = from; i < to; i++) {
      entries[i] = (int) entries[i];
    }
    long weight = 1L << Integer.SIZE;
    for (int node = endNode - 1; node >= firstNode; node--, weight *= states) {
      int step = steps[node];
      for (int i = from; i < to; i++) {
        entries[i] += weight * (cells[(int) entries[i] + step] + 1);
      }
    }
  }

  /** A stable pass by one digit of the keys. */
  private void distribute(long[] source, long[] target, int from, int to, int shift) {
    int[] ends = bucketEnds;
    int mask = ends.length - 1;
    Arrays.fill(ends, 0);
    for (int i = from; i < to; i++) {
      ends[(int) (source[i] >> shift) & mask]++;
    }
    for (int bucket = 0, start = from; bucket < ends.length; bucket++) {
      int size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
    for (int i = from; i < to; i++) {
      target[ends[(int) (source[i] >> shift) & mask]++] = source[i];
    }
  }
}
