package org.thalweg.mps;

/** Square matrices of 64 by 64 bits, with a word for each row. */
final class BitMatrix {
  private BitMatrix() {}

  /** Swaps rows and columns, by blocks of half the size each time. */
  static void transpose(long[] words, int first) {
    long mask = 0xffffffffL;
    for (int half = Long.SIZE / 2; half > 0; half >>= 1, mask ^= mask << half) {
      for (int row = 0; row < Long.SIZE; row = (row + half + 1) & ~half) {
        long upper = words[first + row];
        long lower = words[first + row + half];
        long swapped = (upper >>> half ^ lower) & mask;
        words[first + row] = upper ^ swapped << half;
        words[first + row + half] = lower ^ swapped;
      }
    }
  }
}
