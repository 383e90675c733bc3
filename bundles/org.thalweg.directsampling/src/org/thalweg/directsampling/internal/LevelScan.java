package org.thalweg.directsampling.internal;

import java.util.Arrays;

/**
 * Sums the first terms over a run of places in loops that the JIT vectorizes, and the rest only
 * where they can still matter.
 */
final class LevelScan extends Scan {
  private static final int BLOCK = 1024;
  private static final int TERMS_BETWEEN_CHECKS = 4;

  private static final int SAMPLE_STEP = 17;

  private final float[] sums = new float[BLOCK];

  /** The JIT vectorizes only arrays that it reads at the same index, so runs are copied here. */
  private final float[] run = new float[BLOCK];

  private final int[] alive = new int[BLOCK];

  LevelScan(Image image, Event event, Matches matches) {
    super(image, event, matches, BLOCK);
  }

  @Override
  void compare(int from, int to) {
    int length = to - from;
    Arrays.fill(sums, 0);
    int term = 0;
    while (term < event.size && (term == 0 || manyAlive(length))) {
      for (int end = Math.min(event.size, term + TERMS_BETWEEN_CHECKS); term < end; term++) {
        System.arraycopy(
            image.levels()[event.variables[term]], from + event.steps[term], run, 0, length);
        if (image.coded()[event.variables[term]]) {
          addMismatches(event.values[term], event.weights[term]);
        } else {
          addGaps(event.values[term], event.weights[term]);
        }
      }
    }
    int left = listAlive(length, 1);
    for (int i = 0; i < left; i++) {
      finish(from + alive[i], term, sums[alive[i]]);
    }
  }

  /** Judges by a sample. With few places left within the bound, each is quicker by itself. */
  private boolean manyAlive(int length) {
    return listAlive(length, SAMPLE_STEP) > 1;
  }

  private int listAlive(int length, int step) {
    // Floats that are not negative are in the order of their bits, so no branch is needed.
    int limit = Float.floatToRawIntBits(matches.bound);
    int count = 0;
    for (int i = 0; i < length; i += step) {
      alive[count] = i;
      count += ~(limit - Float.floatToRawIntBits(sums[i])) >>> 31;
    }
    return count;
  }

  private void addGaps(float value, float weight) {
    for (int i = 0; i < BLOCK; i++) {
      sums[i] += weight * Math.abs(run[i] - value);
    }
  }

  private void addMismatches(float value, float weight) {
    for (int i = 0; i < BLOCK; i++) {
      sums[i] += weight * Math.min(1, Math.abs(run[i] - value));
    }
  }
}
