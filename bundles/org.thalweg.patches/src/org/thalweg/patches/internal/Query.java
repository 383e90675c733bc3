package org.thalweg.patches.internal;

import java.util.stream.IntStream;

/**
 * What the other patches want in one patch's place, as a price for each bit of a candidate.
 *
 * <p>Raising a level from t to t + 1 adds w (2t + 1 - 2q) to the squared distance w (level - q)^2.
 * So the distance is, up to a constant, the sum of those sizes over the bits that are not as their
 * signs want them. The sizes are cut off at 15 and held as four masks, and a distance is four
 * counts of bits per word. The cut-off keeps a few gross mismatches from ruling the choice. Not
 * thread-safe.
 */
final class Query {
  static final int HIGHEST_PRICE = 15;
  private static final int MASKS = 5;
  private static final int FRACTION = 8;

  /** The price of a full mismatch in the middle of a patch, before the cut-off. */
  private static final double GAIN = 20;

  /** Floats near this are whole numbers, which their low bits count. */
  private static final float WHOLE = 0x1.8p23f;

  /** By word: the wanted bits, and the masks of 1, 2, 4 and 8. */
  private final long[] masks;

  private final int planes;
  private final float[] weights;
  private final int[] slopes;
  private final int[] prices;
  private final byte[] bytes;

  Query(Window window, int planes) {
    this.planes = planes;
    weights = new float[window.weights.length];
    IntStream.range(0, weights.length)
        .forEach(i -> weights[i] = (float) emphasis(window.weights[i]));
    masks = new long[MASKS * planes * window.blocks.size()];
    slopes = new int[weights.length];
    prices = new int[weights.length];
    bytes = new byte[weights.length];
  }

  /** Flatter than the window, or the rim of a patch would be rounded to nothing. */
  static double emphasis(double weight) {
    return GAIN * StrictMath.pow(weight, 0.75);
  }

  /**
   * Sets the planes of one channel.
   *
   * @param trust by sample, from 0 where nothing is wanted to 1
   * @param wanted by sample, the level times the trust
   */
  void set(int firstPlane, int count, double weight, float[] trust, float[] wanted) {
    float gain = (float) (weight * (1 << FRACTION) / count);
    for (int i = 0; i < slopes.length; i++) {
      float scale = gain * weights[i];
      slopes[i] = rounded(2 * scale * trust[i]);
      prices[i] = rounded(scale * (trust[i] - 2 * wanted[i]));
    }
    for (int plane = 0; plane < count; plane++) {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) Math.max(~HIGHEST_PRICE, Math.min(HIGHEST_PRICE, prices[i] >> FRACTION));
        prices[i] += slopes[i];
      }
      for (int block = 0; block * Window.BLOCK < bytes.length; block++) {
        transpose(block * Window.BLOCK, MASKS * (block * planes + firstPlane + plane));
      }
    }
  }

  /** Quicker than a cast, which must check for overflow. It holds up to 2^22. */
  private static int rounded(float value) {
    return Float.floatToRawIntBits(value + WHOLE) - Float.floatToRawIntBits(WHOLE);
  }

  /** From a signed byte per sample to a word per binary digit. A negative price is complemented. */
  private void transpose(int from, int to) {
    long ones = 0;
    long twos = 0;
    long fours = 0;
    long eights = 0;
    long negative = 0;
    for (int y = 0; y < Window.SIDE; y++) {
      long row = (long) PackedImage.WORDS.get(bytes, from + y * Window.SIDE);
      ones |= (row & PackedImage.LOW_BITS) << y;
      twos |= (row >>> 1 & PackedImage.LOW_BITS) << y;
      fours |= (row >>> 2 & PackedImage.LOW_BITS) << y;
      eights |= (row >>> 3 & PackedImage.LOW_BITS) << y;
      negative |= (row >>> 4 & PackedImage.LOW_BITS) << y;
    }
    masks[to] = negative;
    masks[to + 1] = ones ^ negative;
    masks[to + 2] = twos ^ negative;
    masks[to + 3] = fours ^ negative;
    masks[to + 4] = eights ^ negative;
  }

  /** The distance of the patch at an address, or some sum that has reached the bound. */
  int distance(PackedImage image, int address, int bound) {
    int sum = 0;
    for (int word = 0, at = 0; at < masks.length && sum < bound; word++, at += MASKS) {
      sum +=
          price(
              image.word(address, word) ^ masks[at],
              masks[at + 1],
              masks[at + 2],
              masks[at + 3],
              masks[at + 4]);
    }
    return sum;
  }

  /**
   * Adds their distances to the sums of some members of a pool, and keeps those that stay below a
   * bound at the front of both arrays. Going word by word leaves the inner loop without a branch.
   *
   * @return how many are left
   */
  int sift(Pool pool, int[] members, int[] sums, int count, int bound) {
    int left = count;
    for (int word = 0, at = 0; at < masks.length && left > 0; word++, at += MASKS) {
      long[] words = pool.words[word];
      long wanted = masks[at];
      long ones = masks[at + 1];
      long twos = masks[at + 2];
      long fours = masks[at + 3];
      long eights = masks[at + 4];
      int kept = 0;
      for (int i = 0; i < left; i++) {
        int member = members[i];
        int sum = sums[i] + price(words[member] ^ wanted, ones, twos, fours, eights);
        members[kept] = member;
        sums[kept] = sum;
        kept += sum - bound >>> 31;
      }
      left = kept;
    }
    return left;
  }

  private static int price(long wrong, long ones, long twos, long fours, long eights) {
    return Long.bitCount(wrong & ones)
        + 2 * Long.bitCount(wrong & twos)
        + 4 * Long.bitCount(wrong & fours)
        + 8 * Long.bitCount(wrong & eights);
  }
}
