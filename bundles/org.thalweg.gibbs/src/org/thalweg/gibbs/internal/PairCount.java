package org.thalweg.gibbs.internal;

/**
 * The pairs of nodes at one offset, and those of them that have a facies at one end only.
 *
 * @param unlikeByChance how many there would be if the ends were unrelated
 */
record PairCount(double all, double unlike, double unlikeByChance) {
  /** The table is by offset and the digits of both ends, as {@link Estimator} has them. */
  static PairCount of(int[] table, int offset, int facies, int faciesCount) {
    int base = faciesCount + 1;
    int first = offset * base * base;
    double all = 0;
    double ends = 0;
    for (int other = 1; other < base; other++) {
      ends += table[first + (facies + 1) * base + other] + table[first + other * base + facies + 1];
      for (int far = 1; far < base; far++) {
        all += table[first + other * base + far];
      }
    }
    return new PairCount(
        all,
        ends - 2 * table[first + (facies + 1) * (base + 1)],
        all == 0 ? 0 : ends * (1 - ends / (2 * all)));
  }
}
