package org.thalweg.filtersim.internal;

import java.util.Arrays;

/**
 * Mohammadmoradi's (2013) equation 4 for facies: the weight of the nodes at which a pattern differs
 * from what is known and from what is wished for. Patterns are compared in batches, a block of
 * nodes at a time, so that their loads overlap and no branch depends on them. Not thread-safe.
 */
final class Mismatches {
  static final int BATCH = 512;

  private static final int MOST_WEIGHT = 3;

  /** How far, in binomial standard deviations, a sample may pass its share of the bound. */
  private static final double DEVIATIONS = 1.5;

  private static final int WORDS_PER_CACHE_LINE = 8;

  /** After {@link #sift}: each pattern's number in the low half, and its distance in the high. */
  private final long[] kept = new long[BATCH];

  private final PackedImage image;
  private final boolean twoClasses;
  private final boolean samples;
  private final int background;

  /** Each block has two terms, since a node may be wanted as two classes. */
  private final long[] wanted;

  private final long[] ones;
  private final long[] twos;

  /** The terms that have any weight, in the low half, those that tell patterns apart last. */
  private final long[] order;

  /** By rank, the share of all weight that this term and those after it have. */
  private final double[] shares;

  private int terms;

  /** What every pattern must pay. */
  private int unavoidable;

  /** If it samples, a pattern may be given up before it is certain to pass the bound. */
  Mismatches(PackedImage image, int classes, int background, boolean samples) {
    this.samples = samples;
    this.image = image;
    this.background = background;
    twoClasses = classes == 2;
    ones = new long[2 * image.blockSteps.length];
    twos = new long[ones.length];
    order = new long[ones.length];
    shares = new double[ones.length];
    wanted = new long[ones.length * image.digits];
  }

  /** Weights may be up to 3. What is known is left out unless it is compared by facies. */
  void aimAt(Event known, boolean byFacies, Event wishes) {
    Arrays.fill(wanted, 0);
    Arrays.fill(ones, 0);
    Arrays.fill(twos, 0);
    Arrays.setAll(order, term -> term);
    unavoidable = 0;
    for (int node = 0; node < image.bitOfNode.length; node++) {
      int bit = image.bitOfNode[node];
      int seen = byFacies ? known.weights[node] : 0;
      int wished = wishes.weights[node];
      int kind = seen > 0 ? known.classes[node] : wishes.classes[node];
      if (wished == 0 || kind == wishes.classes[node]) {
        put(0, bit, kind, Math.min(MOST_WEIGHT, seen + wished));
        put(1, bit, kind, seen + wished - MOST_WEIGHT);
      } else if (twoClasses) {
        unavoidable += Math.min(seen, wished);
        put(0, bit, seen > wished ? kind : 1 - kind, Math.abs(seen - wished));
      } else {
        put(0, bit, kind, seen);
        put(1, bit, wishes.classes[node], wished);
      }
    }
    terms = 0;
    for (int term = 0; term < order.length; term++) {
      order[terms] = order[term];
      terms += (ones[term] | twos[term]) == 0 ? 0 : 1;
    }
    Arrays.sort(order, 0, terms);
    double total = 0;
    for (int rank = terms - 1; rank >= 0; rank--) {
      total += weighed(-1, ones[(int) order[rank]], twos[(int) order[rank]]);
      shares[rank] = total;
    }
    for (int rank = 0; rank < terms; rank++) {
      shares[rank] /= total;
    }
  }

  private void put(int layer, int bit, int kind, int weight) {
    if (weight > 0) {
      int term = 2 * (bit / Long.SIZE) + layer;
      ones[term] |= (weight & 1L) << bit;
      twos[term] |= (weight >> 1 & 1L) << bit;
      for (int digit = 0; digit < image.digits; digit++) {
        wanted[term * image.digits + digit] |= (kind >> digit & 1L) << bit;
      }
      // Patterns of one bin differ most where bodies lie.
      order[term] += (long) weight * (kind == background ? 1 : 3) << Integer.SIZE;
    }
  }

  /**
   * Keeps those of a batch of patterns, from one up to another, that are within a bound, and
   * returns how many they are.
   */
  int sift(int[] addresses, int from, int to, float bound) {
    int count = to - from;
    int next = terms - 1;
    if (image.digits == 1 && terms > 0 && image.sideBySide) {
      count = startSideBySide(addresses[0] + from, from, count, beyond(bound, next));
      next--;
    } else {
      for (int i = 0; i < count; i++) {
        kept[i] = (long) unavoidable << Integer.SIZE | from + i;
      }
    }
    while (next >= 0 && count > 0) {
      if (image.digits == 1) {
        count = addTwoOfTwoClasses(next, addresses, count, beyond(bound, Math.max(0, next - 1)));
        next -= 2;
      } else {
        count = add((int) order[next], addresses, count, beyond(bound, next));
        next--;
      }
    }
    return count;
  }

  /**
   * The least entry that is given up once the terms down to some rank are in. Those are a sample of
   * the template, so a pattern that is far over its share of the bound will hardly end within it.
   */
  private long beyond(float bound, int rank) {
    double limit = Math.min(bound, 1 << 30);
    if (samples && limit >= unavoidable) {
      double expected = (limit - unavoidable) * shares[rank];
      double deviation = Math.sqrt(expected * (1 - shares[rank]));
      limit = Math.min(limit, unavoidable + expected + DEVIATIONS * deviation + 1);
    }
    return (long) limit + 1 << Integer.SIZE;
  }

  /** The first term, of patterns that follow each other in memory. */
  private int startSideBySide(int address, int from, int count, long beyond) {
    long[] words = image.words;
    Term term = term(terms - 1);
    // A loop that only loads has many cache misses under way at once. Its result must seem used.
    long fetched = 0;
    for (int at = address; at < address + count; at += WORDS_PER_CACHE_LINE) {
      fetched |= words[at + term.step];
    }
    kept[0] = fetched;
    long first = (long) unavoidable << Integer.SIZE | from;
    int left = 0;
    for (int i = 0; i < count; i++) {
      long entry = first + i + ((long) term.at(words, address + i) << Integer.SIZE);
      kept[left] = entry;
      left += (int) (entry - beyond >>> 63);
    }
    return left;
  }

  /** Two terms in one pass, from one back: the loop waits for memory, and so for both at once. */
  private int addTwoOfTwoClasses(int next, int[] addresses, int count, long beyond) {
    long[] words = image.words;
    Term a = term(next);
    Term b = term(next - 1);
    int left = 0;
    for (int i = 0; i < count; i++) {
      long entry = kept[i];
      int at = addresses[(int) entry];
      entry += (long) (a.at(words, at) + b.at(words, at)) << Integer.SIZE;
      kept[left] = entry;
      left += (int) (entry - beyond >>> 63);
    }
    return left;
  }

  /** The term of some rank; before the first, that one without its weights. */
  private Term term(int rank) {
    int term = (int) order[Math.max(0, rank)];
    return new Term(
        image.blockSteps[term / 2],
        wanted[term],
        rank < 0 ? 0 : ones[term],
        rank < 0 ? 0 : twos[term]);
  }

  private record Term(int step, long wanted, long ones, long twos) {
    int at(long[] words, int address) {
      return weighed(words[address + step] ^ wanted, ones, twos);
    }
  }

  private int add(int term, int[] addresses, int count, long beyond) {
    int digits = image.digits;
    int left = 0;
    for (int i = 0; i < count; i++) {
      int first = (addresses[(int) kept[i]] + image.blockSteps[term / 2]) * digits;
      long different = 0;
      for (int digit = 0; digit < digits; digit++) {
        different |= image.words[first + digit] ^ wanted[term * digits + digit];
      }
      long entry = kept[i] + ((long) weighed(different, ones[term], twos[term]) << Integer.SIZE);
      kept[left] = entry;
      left += (int) (entry - beyond >>> 63);
    }
    return left;
  }

  private static int weighed(long different, long one, long two) {
    return Long.bitCount(different & one) + 2 * Long.bitCount(different & two);
  }

  /** The number, among the addresses, of a pattern that was kept. */
  int pattern(int number) {
    return (int) kept[number];
  }

  int distance(int number) {
    return (int) (kept[number] >> Integer.SIZE);
  }
}
