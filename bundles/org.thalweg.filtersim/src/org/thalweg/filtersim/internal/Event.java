package org.thalweg.filtersim.internal;

/** What is known, or wished for, at the nodes of a template. A weight of 0 says nothing. */
final class Event {
  /** The weight of a cell that this pass has informed; one from an earlier pass has half. */
  static final int FULL = 2;

  final byte[] classes;
  final float[] levels;
  final int[] weights;

  Event(int nodes) {
    classes = new byte[nodes];
    levels = new float[nodes];
    weights = new int[nodes];
  }

  boolean blank() {
    int all = 0;
    for (int weight : weights) {
      all |= weight;
    }
    return all == 0;
  }
}
