package org.thalweg.mps;

import java.util.Arrays;

/**
 * Finds the replicates of the data around a cell, in template order. Few data are dropped, so it
 * first tries them all at once, on the words that all their outlines share. Not thread-safe.
 */
public final class IndexSearch {
  private final PatternIndex index;
  private final GroupedIndex groups;
  private final Inference inference;
  private final int[] steps;

  /** By group, the nodes that give its state. */
  private final NodeQuad[] states;

  /** Together they spell a key of {@link GroupedIndex#centres}. */
  private final NodeQuad nearest;

  private final NodeQuad near;
  private final NodeQuad lessNear;

  /** The groups that have data, as the numbers of their columns, and then zeros. */
  private final int[] event;

  private int eventSize;

  /** The first few of those, and then zeros. */
  private final int[] tried;

  private final int[] dropped;
  private int droppedCount;
  private WordList replicates;
  private WordList spare;

  /** The steps lead from a cell to the template's nodes. */
  public IndexSearch(GroupedIndex groups, Inference inference, int[] steps) {
    this.groups = groups;
    this.inference = inference;
    this.steps = steps;
    index = groups.index;
    int base = index.facies() + 1;
    states = new NodeQuad[groups.count];
    for (int group = 0; group < states.length; group++) {
      states[group] = new NodeQuad(steps, group * groups.size, (group + 1) * groups.size, base, 1);
    }
    int spelt = groups.near * groups.size;
    nearest = new NodeQuad(steps, 0, spelt, base, 1);
    near = new NodeQuad(steps, NodeQuad.NODES, spelt, base, nearest.nextValue(base));
    lessNear = new NodeQuad(steps, 2 * NodeQuad.NODES, spelt, base, near.nextValue(base));
    event = new int[groups.count + ColumnTable.WIDE];
    tried = event.clone();
    replicates = new WordList(index.all().size);
    spare = new WordList(index.all().size);
    dropped = new int[steps.length];
  }

  /**
   * Returns the facies that all replicates have at their centre, or -1 if they must be counted. It
   * stops once they agree, since no further datum can change that.
   *
   * @param allDrops whether to go on all the same, as far as needed to know every dropped datum
   */
  public int decide(byte[] cells, int cell, boolean allDrops) {
    int forced = forcedByNearest(cells, cell);
    // Most nodes lie well inside a body, and end here.
    return forced >= 0 && !allDrops ? forced : search(cells, cell, groups.count, forced, allDrops);
  }

  /** The one facies that the nearest few nodes allow, or a negative number. It is remembered. */
  public int forcedByNearest(byte[] cells, int cell) {
    int key = nearest.read(cells, cell) + near.read(cells, cell);
    if (!lessNear.isEmpty()) {
      key += lessNear.read(cells, cell);
    }
    int forced = groups.centres[key];
    if (forced == GroupedIndex.UNTRIED) {
      forced = search(cells, cell, groups.near, -1, false);
      groups.centres[key] = (byte) forced;
    }
    droppedCount = 0;
    return forced;
  }

  private int search(byte[] cells, int cell, int reach, int forced, boolean allDrops) {
    droppedCount = 0;
    int seen = readEvent(cells, cell, reach);
    if (forced >= 0
        && seen != 0
        && seen == (groups.uniformFits & 1 << Math.min(forced, Integer.SIZE - 1))) {
      return forced;
    }
    // With the centre known, it only matters whether there are enough replicates.
    groups.columns.intersect(
        replicates, event, eventSize, forced >= 0 ? groups.minReplicates : Integer.MAX_VALUE);
    if (eventSize > 0 && !groups.enough(replicates)) {
      dropData(cells, cell, allDrops);
    }
    return index.soleCentre(replicates);
  }

  /** Takes in so many groups, and returns a bit for each facies among their data. */
  private int readEvent(byte[] cells, int cell, int reach) {
    Arrays.fill(event, 0);
    int seen = 0;
    int count = 0;
    for (int group = 0; group < reach; group++) {
      int state = states[group].read(cells, cell);
      seen |= groups.faciesBits[state];
      event[count] = group * groups.states + state;
      count += -state >>> 31;
    }
    event[count] = 0;
    eventSize = count;
    return seen;
  }

  /**
   * Goes back to groups that leave enough replicates, and on from there. A step on is cheap, since
   * lists are short by then, so the steps back are long.
   */
  private void dropData(byte[] cells, int cell, boolean allDrops) {
    System.arraycopy(event, 0, tried, 0, event.length);
    int kept = eventSize / 2;
    for (; ; kept = 2 * kept / 3) {
      Arrays.fill(tried, kept, eventSize, 0);
      groups.columns.intersect(replicates, tried, kept, Integer.MAX_VALUE);
      if (kept == 0 || groups.enough(replicates)) {
        break;
      }
    }
    for (int next = kept;
        next < eventSize && (allDrops || index.soleCentre(replicates) < 0);
        next++) {
      if (!apply(event[next]) && !applySingly(event[next] / groups.states, cells, cell)) {
        dropFartherData(cells, cell, allDrops);
        return;
      }
    }
  }

  /**
   * Takes the data of a group that fails as a whole. Returns whether farther data are still to be
   * tried.
   */
  private boolean applySingly(int group, byte[] cells, int cell) {
    for (int node = group * groups.size;
        node < Math.min(steps.length, (group + 1) * groups.size);
        node++) {
      int facies = cells[cell + steps[node]];
      if (facies >= 0 && (groups.size == 1 || !apply(groups.column(node, facies)))) {
        dropped[droppedCount++] = node;
        if (inference == Inference.ORIGINAL) {
          return false;
        }
      }
    }
    return true;
  }

  private void dropFartherData(byte[] cells, int cell, boolean wanted) {
    for (int node = dropped[0] + 1; wanted && node < steps.length; node++) {
      if (cells[cell + steps[node]] >= 0) {
        dropped[droppedCount++] = node;
      }
    }
  }

  private boolean apply(int column) {
    WordList narrowed = spare;
    groups.columns.narrow(narrowed, replicates, column);
    if (!groups.enough(narrowed)) {
      return false;
    }
    spare = replicates;
    replicates = narrowed;
    return true;
  }

  /** After a search that returned -1: how many replicates have each facies at their centre. */
  public void count(double[] byFacies) {
    index.count(replicates, byFacies);
  }

  public int droppedCount() {
    return droppedCount;
  }

  /** The template node of a dropped datum. */
  public int dropped(int number) {
    return dropped[number];
  }
}
