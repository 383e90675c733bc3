package org.thalweg.directsampling.internal;

/**
 * Counts mismatches at 64 places at a time, over shifted planes of bits. Each place has a counter
 * of five bits, one in each of five words, which starts so that it overflows just past the bound.
 */
final class BitScan extends Scan {
  private static final int MOST_COUNTED = 31;

  private final int[] words;
  private final int[] shifts;

  /** Where the terms of weight 4 and of weight 2 end. */
  private int fours;

  private int twos;

  /** The event's weights must be 4, 2 or 1, in that order. */
  BitScan(Image image, Event event, Matches matches) {
    super(image, event, matches, Long.SIZE);
    words = new int[event.steps.length];
    shifts = new int[words.length];
  }

  @Override
  void start() {
    fours = 0;
    twos = 0;
    for (int term = 0; term < event.size; term++) {
      words[term] =
          (int) event.values[term] * Image.words(image.size())
              + Image.MARGIN
              + (event.steps[term] >> 6);
      shifts[term] = event.steps[term] & 63;
      fours += event.weights[term] == 4 ? 1 : 0;
      twos += event.weights[term] >= 2 ? 1 : 0;
    }
  }

  @Override
  void compare(int from, int to) {
    int next = from;
    while (next < to && matches.bound > MOST_COUNTED) {
      finish(next++, 0, 0);
    }
    if (next < to) {
      count(from >> 6, ~(-1L << next & -1L >>> -to));
    }
  }

  /** Where the image differs from a term, for the places of a block. */
  private long mismatches(long[] planes, int term, int block) {
    int word = words[term] + block;
    return planes[word] >>> shifts[term] | planes[word + 1] << 1 << ~shifts[term];
  }

  private void count(int block, long outside) {
    long[] planes = image.others();
    int bound = (int) matches.bound;
    long beyond = outside;
    int term = 0;
    // A term that outweighs the bound needs no counter.
    for (int fatal = bound < 1 ? event.size : bound < 2 ? twos : bound < 4 ? fours : 0;
        term + 3 < fatal;
        term += 4) {
      beyond |=
          mismatches(planes, term, block)
              | mismatches(planes, term + 1, block)
              | mismatches(planes, term + 2, block)
              | mismatches(planes, term + 3, block);
      if (beyond == -1) {
        return;
      }
    }
    int start = MOST_COUNTED - bound;
    long bit0 = -(start & 1);
    long bit1 = -(start >> 1 & 1);
    long bit2 = -(start >> 2 & 1);
    long bit3 = -(start >> 3 & 1);
    long bit4 = -(start >> 4);
    for (; term < event.size; term++) {
      long carry = mismatches(planes, term, block);
      if (term >= twos) {
        bit0 ^= carry;
        carry &= ~bit0;
      }
      if (term >= fours) {
        bit1 ^= carry;
        carry &= ~bit1;
      }
      bit2 ^= carry;
      carry &= ~bit2;
      bit3 ^= carry;
      carry &= ~bit3;
      bit4 ^= carry;
      beyond |= carry & ~bit4;
      if (beyond == -1) {
        return;
      }
    }
    for (long left = ~beyond; left != 0; left &= left - 1) {
      int bit = Long.numberOfTrailingZeros(left);
      long counted =
          bit0 >>> bit & 1
              | (bit1 >>> bit & 1) << 1
              | (bit2 >>> bit & 1) << 2
              | (bit3 >>> bit & 1) << 3
              | (bit4 >>> bit & 1) << 4;
      finish(block * Long.SIZE + bit, event.size, counted - start);
    }
  }
}
