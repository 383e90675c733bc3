package org.thalweg.directsampling.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Counts mismatches at many places at a time, over planes of bits. A word that is read from any
 * byte of a plane and shifted still has 56 places, and a block is four such lanes. Each place has a
 * counter of five bits, one in each of five words, which starts so that it overflows just past the
 * bound.
 */
final class BitScan extends Scan {
  static final int LANE = 56;
  static final int BLOCK = 4 * LANE;

  private static final int LANE_BYTES = LANE / Byte.SIZE;
  private static final long PAST_LANE = -1L << LANE;
  private static final int MOST_COUNTED = 31;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] planes;

  /** By term, the byte and the bit of the planes that tell whether place 0 differs from it. */
  private final int[] starts;

  private final int[] shifts;

  /** Where the terms of weight 4 and of weight 2 end. */
  private int fours;

  private int twos;

  /** The event's weights must be 4, 2 or 1, in that order. */
  BitScan(Image image, Event event, Matches matches) {
    super(image, event, matches, BLOCK);
    planes = image.others();
    starts = new int[event.steps.length];
    shifts = new int[starts.length];
  }

  @Override
  void start() {
    fours = 0;
    twos = 0;
    for (int term = 0; term < event.size; term++) {
      fours += event.weights[term] == 4 ? 1 : 0;
      twos += event.weights[term] >= 2 ? 1 : 0;
      starts[term] =
          (int) event.values[term] * Image.planeBytes(image.size())
              + Image.MARGIN
              + (event.steps[term] >> 3);
      shifts[term] = event.steps[term] & 7;
    }
  }

  @Override
  void offer(int place) {
    int bound = (int) matches.bound;
    int sum = 0;
    for (int term = 0; term < fours; term++) {
      sum += differs(term, place) << 2;
    }
    for (int term = fours; term < twos && sum <= bound; term++) {
      sum += differs(term, place) << 1;
    }
    for (int term = twos; term < event.size && sum <= bound; term++) {
      sum += differs(term, place);
    }
    keep(place, sum);
  }

  private int differs(int term, int place) {
    int bit = place + shifts[term];
    return planes[starts[term] + (bit >> 3)] >> (bit & 7) & 1;
  }

  @Override
  void compare(int from, int to) {
    int next = from;
    while (next < to && matches.bound > MOST_COUNTED) {
      offer(next++);
    }
    int first = from / BLOCK * BLOCK;
    int at = first / Byte.SIZE;
    int bound = (int) matches.bound;
    // A term that outweighs the bound needs no counter.
    int fatal = bound < 1 ? event.size : bound < 2 ? twos : bound < 4 ? fours : 0;
    boolean whole = next == first && to == first + BLOCK;
    long a = whole ? PAST_LANE : outside(next - first, to - first);
    long b = whole ? PAST_LANE : outside(next - first - LANE, to - first - LANE);
    long c = whole ? PAST_LANE : outside(next - first - 2 * LANE, to - first - 2 * LANE);
    long d = whole ? PAST_LANE : outside(next - first - 3 * LANE, to - first - 3 * LANE);
    for (int term = 0; term < fatal; term++) {
      int start = starts[term] + at;
      int shift = shifts[term];
      a |= (long) WORDS.get(planes, start) >>> shift;
      b |= (long) WORDS.get(planes, start + LANE_BYTES) >>> shift;
      c |= (long) WORDS.get(planes, start + 2 * LANE_BYTES) >>> shift;
      d |= (long) WORDS.get(planes, start + 3 * LANE_BYTES) >>> shift;
      if ((a & b & c & d) == -1) {
        return;
      }
    }
    // Of the next weight, one term may differ but not two. That too needs no counter.
    int end = bound < 2 ? event.size : bound < 4 ? twos : bound < 8 ? fours : 0;
    long onceA = 0;
    long onceB = 0;
    long onceC = 0;
    long onceD = 0;
    for (int term = fatal; term < end; term++) {
      int start = starts[term] + at;
      int shift = shifts[term];
      long differ = (long) WORDS.get(planes, start) >>> shift;
      a |= onceA & differ;
      onceA |= differ;
      differ = (long) WORDS.get(planes, start + LANE_BYTES) >>> shift;
      b |= onceB & differ;
      onceB |= differ;
      differ = (long) WORDS.get(planes, start + 2 * LANE_BYTES) >>> shift;
      c |= onceC & differ;
      onceC |= differ;
      differ = (long) WORDS.get(planes, start + 3 * LANE_BYTES) >>> shift;
      d |= onceD & differ;
      onceD |= differ;
      if ((a & b & c & d) == -1) {
        return;
      }
    }
    count(first, a, fatal);
    count(first + LANE, b, fatal);
    count(first + 2 * LANE, c, fatal);
    count(first + 3 * LANE, d, fatal);
  }

  /** The bits of a word that are not among a lane's places from one up to another. */
  private static long outside(int from, int to) {
    return (1L << Math.max(0, Math.min(LANE, from))) - 1 | -1L << Math.max(0, Math.min(LANE, to));
  }

  /** Goes on from a term with the places of a lane that are not yet beyond the bound. */
  private void count(int first, long before, int firstTerm) {
    if (before == -1 || matches.done()) {
      return;
    }
    int at = first / Byte.SIZE;
    long beyond = before;
    // Most bounds need only the lower three bits.
    boolean wide = matches.bound >= 8;
    int start = (wide ? MOST_COUNTED : 7) - (int) matches.bound;
    long bit0 = -(start & 1);
    long bit1 = -(start >> 1 & 1);
    long bit2 = -(start >> 2 & 1);
    long bit3 = -(start >> 3 & 1);
    long bit4 = -(start >> 4);
    for (int term = firstTerm; term < event.size; term++) {
      long carry = (long) WORDS.get(planes, starts[term] + at) >>> shifts[term];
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
      if (wide) {
        bit3 ^= carry;
        carry &= ~bit3;
        bit4 ^= carry;
        carry &= ~bit4;
      }
      beyond |= carry;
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
      keep(first + bit, counted - start);
    }
  }
}
