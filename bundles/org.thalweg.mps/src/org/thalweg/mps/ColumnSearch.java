package org.thalweg.mps;

/** Searches a {@link PatternIndex}. Data are placed by template node, in any order. */
public final class ColumnSearch extends ReplicateSearch {
  private static final int BATCH = 4;

  private final PatternIndex index;

  /** The end of the last batch of data that left too few replicates. */
  private int singlyUntil;

  public ColumnSearch(PatternIndex index, int minReplicates, Inference inference) {
    super(index.all(), index.nodes(), minReplicates, inference);
    this.index = index;
  }

  @Override
  public void find(DataEvent event) {
    decide(event, true);
  }

  @Override
  public int decide(DataEvent event, boolean allDrops) {
    int datum = start(event);
    singlyUntil = 0;
    while (datum < event.size && (allDrops || index.soleCentre(replicates) < 0)) {
      datum = applySeveral(event, datum);
    }
    return index.soleCentre(replicates);
  }

  /** Sets the first replicates, and returns how many of the data they match already. */
  private int start(DataEvent event) {
    startFrom(index.all());
    if (event.size < BATCH) {
      return 0;
    }
    // The outlines rule out most words unread.
    long[] a = outline(event, 0);
    long[] b = outline(event, 1);
    long[] c = outline(event, 2);
    long[] d = outline(event, 3);
    WordList found = spare();
    found.size = 0;
    for (int block = 0; block < a.length; block++) {
      for (long left = a[block] & b[block] & c[block] & d[block]; left != 0; left &= left - 1) {
        found.add(block * Long.SIZE + Long.numberOfTrailingZeros(left), -1L);
      }
    }
    found.intersect(found, column(event, 0), column(event, 1), column(event, 2), column(event, 3));
    if (!enough(found)) {
      return 0;
    }
    replicates = found;
    return BATCH;
  }

  private long[] outline(DataEvent event, int datum) {
    return index.outline(event.places[datum], event.facies[datum]);
  }

  /**
   * Few data are dropped, so a batch is tried in one pass, and gone over singly only if it fails.
   */
  private int applySeveral(DataEvent event, int datum) {
    if (datum >= singlyUntil && datum + BATCH <= event.size) {
      WordList narrowed = spare();
      narrowed.intersect(
          replicates,
          column(event, datum),
          column(event, datum + 1),
          column(event, datum + 2),
          column(event, datum + 3));
      if (enough(narrowed)) {
        replicates = narrowed;
        return datum + BATCH;
      }
      singlyUntil = datum + BATCH;
    }
    return apply(event, datum);
  }

  private long[] column(DataEvent event, int datum) {
    return index.column(event.places[datum], event.facies[datum]);
  }

  @Override
  public void count(double[] byFacies) {
    index.count(replicates, byFacies);
  }

  @Override
  void intersect(WordList target, WordList source, int place, int facies) {
    target.intersect(source, index.column(place, facies), 0);
  }

  @Override
  long replicatesIn(int position, long word) {
    return index.occurrences(position, word);
  }
}
