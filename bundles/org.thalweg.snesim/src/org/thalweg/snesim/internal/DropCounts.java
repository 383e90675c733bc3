package org.thalweg.snesim.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Strebelle and Remy's measure of consistency: how often each node was dropped in this pass.
 * Threads may add to different nodes at once.
 */
final class DropCounts {
  private static final byte[] NONE = new byte[4096];

  private final byte[] counts;
  private final int threshold;

  DropCounts(int nodes, int threshold) {
    counts = new byte[nodes];
    this.threshold = threshold;
  }

  void add(int node) {
    if (counts[node] <= threshold) {
      counts[node]++;
    }
  }

  /** The nodes dropped more often than the threshold. Counting then starts afresh. */
  int[] takeMarked() {
    IntStream.Builder marked = IntStream.builder();
    for (int from = 0; from < counts.length; ) {
      int length = Math.min(NONE.length, counts.length - from);
      int found = Arrays.mismatch(counts, from, from + length, NONE, 0, length);
      if (found < 0) {
        from += length;
      } else {
        from += found;
        if (counts[from] > threshold) {
          marked.add(from);
        }
        counts[from++] = 0;
      }
    }
    return marked.build().toArray();
  }
}
