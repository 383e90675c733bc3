package org.thalweg.mps;

/**
 * Finds the replicates of a data event in a training image, by narrowing a set of bits one datum at
 * a time. A datum that would leave too few replicates is dropped. Not thread-safe.
 */
public abstract sealed class ReplicateSearch permits ColumnSearch, ImageSearch {
  final int minReplicates;
  private final Inference inference;
  private final WordList first;
  private final WordList second;
  private final int[] dropped;
  private int droppedCount;

  /** The replicates of the data kept so far. May be shared, so never written to. */
  WordList replicates;

  ReplicateSearch(WordList all, int mostData, int minReplicates, Inference inference) {
    this.minReplicates = minReplicates;
    this.inference = inference;
    replicates = all;
    first = new WordList(all.size);
    second = new WordList(all.size);
    dropped = new int[mostData];
  }

  /** Finds the replicates of as much of the event as the image allows. */
  public abstract void find(DataEvent event);

  /**
   * As {@link #find}, but may stop once all replicates agree on the centre, since no further datum
   * can change that.
   *
   * @param allDrops whether to go on all the same, as far as needed to know every dropped datum
   * @return the facies that all replicates have at their centre, or -1 if they must be counted
   */
  public abstract int decide(DataEvent event, boolean allDrops);

  /** Writes how many of the replicates found have each facies at their centre. */
  public abstract void count(double[] byFacies);

  public final int droppedCount() {
    return droppedCount;
  }

  /** The position in the event of a dropped datum. */
  public final int dropped(int index) {
    return dropped[index];
  }

  abstract void intersect(WordList target, WordList source, int place, int facies);

  abstract long replicatesIn(int position, long word);

  final void startFrom(WordList start) {
    replicates = start;
    droppedCount = 0;
  }

  /** A list to narrow the replicates into. */
  final WordList spare() {
    return replicates == first ? second : first;
  }

  /** Applies one datum, and returns the next one to apply. */
  final int apply(DataEvent event, int datum) {
    WordList narrowed = spare();
    intersect(narrowed, replicates, event.places[datum], event.facies[datum]);
    if (enough(narrowed)) {
      replicates = narrowed;
      return datum + 1;
    }
    int next = inference == Inference.ENHANCED ? datum + 1 : event.size;
    for (int lost = datum; lost < next; lost++) {
      dropped[droppedCount++] = lost;
    }
    return next;
  }

  final boolean enough(WordList list) {
    if (list.size >= minReplicates) {
      return true;
    }
    long total = 0;
    for (int i = 0; i < list.size; i++) {
      total += replicatesIn(list.position(i), list.word(i));
    }
    return total >= minReplicates;
  }
}
