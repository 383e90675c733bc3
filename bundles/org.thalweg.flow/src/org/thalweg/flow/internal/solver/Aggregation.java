package org.thalweg.flow.internal.solver;

/**
 * Nodes in groups of about four, by pairing twice. Two are paired only if their link is strong
 * beside their diagonals, so that no aggregate spans a barrier (Napov and Notay 2012).
 *
 * @param aggregate of each node; -1 for one that smoothing alone settles
 */
record Aggregation(int[] aggregate, Network coarse) {
  /** The most for d1 d2 / (d1 + d2) / link, which bounds a pair's two-grid condition number. */
  private static final double QUALITY = 8;

  /** A node with this share of its diagonal to a fixed pressure needs no coarse correction. */
  private static final double DOMINANT = 0.8;

  private static final double LEAST_SHRINKING = 0.7;
  private static final int NONE = -1;
  private static final int FREE = -2;

  static Aggregation of(Network fine) {
    for (double quality = QUALITY; ; quality *= 4) {
      Aggregation pairs = paired(fine, fine.diagonal, quality);
      int[] both = pairs.aggregate;
      double[] diagonals = new double[pairs.coarse.size];
      for (int i = 0; i < both.length; i++) {
        if (both[i] >= 0) {
          diagonals[both[i]] += fine.diagonal[i];
        }
      }
      Aggregation fours = paired(pairs.coarse, diagonals, quality);
      if (fours.coarse.size <= LEAST_SHRINKING * fine.size || Double.isInfinite(quality)) {
        for (int i = 0; i < both.length; i++) {
          both[i] = both[i] < 0 ? NONE : fours.aggregate[both[i]];
        }
        return new Aggregation(both, fours.coarse);
      }
    }
  }

  private static Aggregation paired(Network net, double[] diagonals, double quality) {
    int[] leader = new int[net.size];
    for (int i = 0; i < net.size; i++) {
      leader[i] = net.ground[i] >= DOMINANT * diagonals[i] ? NONE : FREE;
    }
    for (int i = 0; i < net.size; i++) {
      int partner = leader[i] == FREE ? partner(net, i, diagonals, leader, quality) : NONE;
      if (partner >= 0) {
        leader[i] = i;
        leader[partner] = i;
      }
    }
    adopt(net, diagonals, leader, quality);
    int[] aggregate = new int[net.size];
    int count = 0;
    for (int i = 0; i < net.size; i++) {
      aggregate[i] = leader[i] == i || leader[i] == FREE ? count++ : NONE;
    }
    for (int i = 0; i < net.size; i++) {
      if (leader[i] >= 0) {
        aggregate[i] = aggregate[leader[i]];
      }
    }
    return new Aggregation(aggregate, net.merged(aggregate, count));
  }

  private static int partner(Network net, int i, double[] diagonals, int[] leader, double quality) {
    int best = NONE;
    double strongest = 1 / quality;
    for (int link = net.starts[i]; link < net.starts[i + 1]; link++) {
      int j = net.to[link];
      if (leader[j] == FREE) {
        double strength = net.conductance[link] * (1 / diagonals[i] + 1 / diagonals[j]);
        if (strength > strongest) {
          best = j;
          // Among near equals the first wins, which keeps the aggregates regular.
          strongest = 1.1 * strength;
        }
      }
    }
    return best;
  }

  /** A node that found no partner joins the pair that it hangs on most. */
  private static void adopt(Network net, double[] diagonals, int[] leader, double quality) {
    int[] paired = leader.clone();
    double[] strongest = new double[net.size];
    for (int i = 0; i < net.size; i++) {
      for (int link = net.starts[i]; link < net.starts[i + 1]; link++) {
        int j = net.to[link];
        int single = paired[i] == FREE ? i : j;
        int pair = paired[i + j - single];
        double strength = net.conductance[link];
        if (paired[single] == FREE
            && pair >= 0
            && strength > strongest[single]
            && strength * quality > diagonals[single]) {
          strongest[single] = strength;
          leader[single] = pair;
        }
      }
    }
  }
}
