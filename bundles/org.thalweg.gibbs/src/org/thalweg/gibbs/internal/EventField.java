package org.thalweg.gibbs.internal;

import org.thalweg.core.facies.Facies;
import org.thalweg.mps.MultipleGridLevel;

/**
 * The state of every event at every node of a lattice, and the counts of pairs of nodes. Both are
 * kept up to date as nodes change, so that a visit scans nothing.
 */
final class EventField {
  /** By node and event, the row of {@link Estimator#terms}. */
  final int[] rows;

  /** By image, as {@link PairCount} reads them. */
  private final int[][] pairs;

  /** Early iterations change most nodes, and have no use for the pairs. */
  private boolean countsPairs;

  private final byte[] facies;
  private final byte[] counted;
  private final int eventCount;
  private final int base;
  private final int[] steps;
  private final int[] eventOf;
  private final int[] placeValue;

  /**
   * Reads the lattice as it is.
   *
   * @param counted for each node, 0 if its pairs do not count, or else its image's number from 1
   */
  EventField(Events events, MultipleGridLevel lattice, byte[] counted, int images) {
    facies = lattice.facies();
    this.counted = counted;
    eventCount = events.count();
    base = events.facies + 1;
    steps = lattice.layout().steps(events.template());
    eventOf = new int[steps.length];
    placeValue = new int[steps.length];
    for (int event = 0; event < eventCount; event++) {
      for (int point = 0; point < events.size(event); point++) {
        eventOf[events.firstPoint(event) + point] = event;
        placeValue[events.firstPoint(event) + point] = Events.power(base, point);
      }
    }
    rows = new int[facies.length * eventCount];
    pairs = new int[images + 1][steps.length * base * base];
    int[] firstRows = Estimator.firstRows(events);
    for (int node = 0; node < facies.length; node++) {
      if (facies[node] != Facies.UNKNOWN) {
        System.arraycopy(firstRows, 0, rows, node * eventCount, eventCount);
        read(node);
      }
    }
  }

  private void read(int node) {
    for (int point = 0; point < steps.length; point++) {
      rows[node * eventCount + eventOf[point]] +=
          (facies[node + steps[point]] + 1) * placeValue[point];
    }
  }

  /** Of the nodes of an image, numbered from 1. */
  int[] pairs(int image) {
    for (int node = 0; !countsPairs && node < facies.length; node++) {
      if (facies[node] != Facies.UNKNOWN) {
        countPairs(node);
      }
    }
    countsPairs = true;
    return pairs[image];
  }

  private void countPairs(int node) {
    int[] own = pairs[counted[node]];
    int centre = (facies[node] + 1) * base + 1;
    for (int point = 0; point < steps.length; point++) {
      own[point * base * base + centre + facies[node + steps[point]]]++;
    }
  }

  /** Changes the facies of a node that has one. */
  void set(int node, int value) {
    int change = value - facies[node];
    for (int point = 0; point < steps.length; point++) {
      rows[(node - steps[point]) * eventCount + eventOf[point]] += change * placeValue[point];
    }
    if (countsPairs) {
      movePairs(node, facies[node] + 1, value + 1);
    }
    facies[node] = (byte) value;
  }

  private void movePairs(int node, int before, int after) {
    int[] own = pairs[counted[node]];
    for (int point = 0; point < steps.length; point++) {
      int table = point * base * base;
      int seen = table + facies[node + steps[point]] + 1;
      own[seen + before * base]--;
      own[seen + after * base]++;
      int seer = node - steps[point];

      int[] theirs = pairs[counted[seer]];
      int centre = table + (facies[seer] + 1) * base;
      theirs[centre + before]--;
      theirs[centre + after]++;
    }
  }
}
