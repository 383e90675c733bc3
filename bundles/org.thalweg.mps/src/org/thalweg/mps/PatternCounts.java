package org.thalweg.mps;

import java.util.Arrays;
import org.thalweg.core.Memory;

/** Counts patterns by their keys, which are so many words long, and numbers them as they come. */
final class PatternCounts {
  private static final int FIRST_CAPACITY = 1 << 12;

  private final int keyWords;
  private final String purpose;
  private long[] keys;
  private int[] occurrences = new int[FIRST_CAPACITY];

  /** Open addressing, of each pattern's number from 1. */
  private int[] slots = new int[2 * FIRST_CAPACITY];

  private int count;

  PatternCounts(int keyWords, String purpose) {
    this.keyWords = keyWords;
    this.purpose = purpose;
    keys = new long[FIRST_CAPACITY * keyWords];
  }

  int count() {
    return count;
  }

  long key(int pattern, int word) {
    return keys[pattern * keyWords + word];
  }

  int occurrences(int pattern) {
    return occurrences[pattern];
  }

  /** Counts the key whose words lie 64 apart, from some place on. */
  void add(long[] words, int first) {
    if (count == occurrences.length) {
      grow();
    }
    int slot = slot(words, first, Long.SIZE);
    while (slots[slot] > 0 && !hasKey(slots[slot] - 1, words, first)) {
      slot = slot + 1 & slots.length - 1;
    }
    if (slots[slot] == 0) {
      for (int word = 0; word < keyWords; word++) {
        keys[count * keyWords + word] = words[first + word * Long.SIZE];
      }
      slots[slot] = ++count;
    }
    occurrences[slots[slot] - 1]++;
  }

  private int slot(long[] words, int first, int stride) {
    long hash = 0;
    for (int word = 0; word < keyWords; word++) {
      hash ^= words[first + word * stride];
      hash = (hash ^ hash >>> Integer.SIZE) * 0x9e3779b97f4a7c15L;
    }
    return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
  }

  private boolean hasKey(int pattern, long[] words, int first) {
    long different = 0;
    for (int word = 0; word < keyWords; word++) {
      different |= keys[pattern * keyWords + word] ^ words[first + word * Long.SIZE];
    }
    return different == 0;
  }

  private void grow() {
    int capacity = 2 * count;
    Memory.require(
        (double) capacity * (Long.BYTES * keyWords + 3 * Integer.BYTES),
        purpose,
        PatternIndex.REMEDY);
    keys = Arrays.copyOf(keys, Math.multiplyExact(capacity, keyWords));
    occurrences = Arrays.copyOf(occurrences, capacity);
    slots = new int[2 * capacity];
    for (int pattern = 0; pattern < count; pattern++) {
      int slot = slot(keys, pattern * keyWords, 1);
      while (slots[slot] > 0) {
        slot = slot + 1 & slots.length - 1;
      }
      slots[slot] = pattern + 1;
    }
  }
}
