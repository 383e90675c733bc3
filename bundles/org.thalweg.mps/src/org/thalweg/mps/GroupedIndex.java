package org.thalweg.mps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.thalweg.core.Memory;

/**
 * A {@link PatternIndex} with its template's nodes in groups of up to four, and a ready column for
 * each state of a group: the AND of its known nodes' columns. A search then reads one column per
 * group, however many data it holds, and a group's outline rules out far more words than a node's.
 */
public final class GroupedIndex {

  /** A centre that no search has worked out yet. */
  static final byte UNTRIED = -2;

  /** What the columns may take. Smaller groups have far fewer states. */
  private static final long BUDGET_BYTES = 32 << 20;

  private static final int MOST_STATES = 700;

  /** So many centres stay in the processor's cache. */
  private static final int MOST_CENTRES = 70_000;

  /** A search reads so many nodes for a key. */
  private static final int MOST_NEAR = 3 * NodeQuad.NODES;

  final PatternIndex index;
  final int minReplicates;

  /** The nodes of a group. The last may have fewer. */
  final int size;

  final int count;

  /** A state has a digit for each node, which is 0 if it is unknown. So state 0 has no data. */
  final int states;

  /** By group and state. The first has all bits set. */
  final ColumnTable columns;

  /** By node, the value of its digit in its group's state, and its column for the first facies. */
  private final int[] placeValues;

  private final int[] firstColumns;

  /** By state, a bit for each facies among its data. Those past the last bit share it. */
  final int[] faciesBits;

  /**
   * A bit for each facies of which a full template has enough replicates, as then any part of it
   * has.
   */
  final int uniformFits;

  /** How many groups a key of {@link #centres} spells, the first in its lowest digit. */
  final int near;

  /**
   * The facies that the nearest groups force on the centre, or -1. Searches fill it in, without
   * locks, since an entry is the same whoever works it out.
   */
  final byte[] centres;

  public GroupedIndex(PatternIndex index, int minReplicates) {
    this.index = index;
    this.minReplicates = minReplicates;
    int base = index.facies() + 1;
    int words = index.column(0, 0).length;
    int nodes = NodeQuad.NODES;
    while (nodes > 1
        && (Math.pow(base, nodes) > MOST_STATES
            || Math.pow(base, nodes) * index.nodes() / nodes * words * Long.BYTES > BUDGET_BYTES)) {
      nodes--;
    }
    size = nodes;
    count = (index.nodes() + size - 1) / size;
    states = ArithmeticUtils.pow(base, size);
    Memory.require(
        (double) Long.BYTES * count * states * words,
        "the columns of a training image's index",
        PatternIndex.REMEDY);
    columns = new ColumnTable(count * states, words);
    faciesBits = new int[states];
    placeValues = new int[index.nodes()];
    firstColumns = new int[index.nodes()];
    for (int node = 0; node < placeValues.length; node++) {
      placeValues[node] = node % size == 0 ? 1 : placeValues[node - 1] * base;
      firstColumns[node] = node / size * states + placeValues[node];
    }
    long[] everything = new long[words];
    IntStream.range(0, index.all().size)
        .forEach(word -> everything[index.all().position(word)] = index.all().word(word));
    fillColumns(everything);

    int spelt = 0;
    while (spelt < count
        && (spelt + 1) * size <= MOST_NEAR
        && Math.pow(states, spelt + 1) <= MOST_CENTRES) {
      spelt++;
    }
    near = spelt;
    centres = new byte[ArithmeticUtils.pow(states, near)];
    Arrays.fill(centres, UNTRIED);
    uniformFits =
        IntStream.range(0, Math.min(index.facies(), Integer.SIZE - 1))
            .filter(this::fitsUniformly)
            .map(facies -> 1 << facies)
            .sum();
  }

  private void fillColumns(long[] everything) {
    int base = index.facies() + 1;
    columns.set(0, everything);
    for (int node = 0; node < index.nodes(); node++) {
      int first = node / size * states;
      int value = placeValues[node];
      for (int state = value; state < value * base; state++) {
        int facies = state / value - 1;
        int rest = state % value;
        if (rest == 0) {
          columns.set(first + state, index.column(node, facies));
        } else {
          columns.setBoth(first + state, first + state - rest, first + rest);
        }
        faciesBits[state] = faciesBits[rest] | 1 << Math.min(facies, Integer.SIZE - 1);
      }
    }
  }

  private boolean fitsUniformly(int facies) {
    WordList uniform = index.all().copy();
    for (int node = 0; node < index.nodes(); node++) {
      uniform.intersect(uniform, index.column(node, facies), 0);
    }
    return enough(uniform);
  }

  /** The column of one datum. */
  int column(int node, int facies) {
    return firstColumns[node] + placeValues[node] * facies;
  }

  boolean enough(WordList list) {
    return list.size >= minReplicates || list.size > 0 && index.occurrences(list) >= minReplicates;
  }
}
