package org.thalweg.kriging;

import java.util.Arrays;

/**
 * The latest solutions on one lattice, by the model and the steps to the neighbours. It changes no
 * result, since the steps determine the system. Not thread-safe.
 */
final class SolvedSystems {
  private static final int SLOT_BITS = 12;

  private record Solved(int model, int[] steps, double[] solution) {
    boolean isFor(int number, int[] others, int count) {
      return model == number && Arrays.equals(steps, 0, steps.length, others, 0, count);
    }
  }

  private static final Solved NONE = new Solved(-1, new int[0], new double[0]);

  private final Solved[] slots = new Solved[1 << SLOT_BITS];

  /** The one that the system holds. */
  private Solved last = NONE;

  void clear() {
    Arrays.fill(slots, NONE);
    last = NONE;
  }

  private static int slot(int model, int[] steps, int count) {
    int hash = model;
    for (int i = 0; i < count; i++) {
      hash = 31 * hash + steps[i];
    }
    return hash * 0x9e3779b9 >>> Integer.SIZE - SLOT_BITS;
  }

  /** Returns whether the system now holds the solution. */
  boolean recall(int model, int[] steps, int count, KrigingSystem system) {
    if (last.isFor(model, steps, count)) {
      return true;
    }
    Solved found = slots[slot(model, steps, count)];
    if (!found.isFor(model, steps, count)) {
      return false;
    }
    last = found;
    system.restore(found.solution);
    return true;
  }

  /** The system now holds a solution that is not worth keeping. */
  void pass() {
    last = NONE;
  }

  void keep(int model, int[] steps, int count, KrigingSystem system) {
    last = new Solved(model, Arrays.copyOf(steps, count), system.solution());
    slots[slot(model, steps, count)] = last;
  }
}
