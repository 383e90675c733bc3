package org.thalweg.mps;

/**
 * A sparse set of bits: the 64-bit words that are not zero, with their positions in rising order.
 */
final class WordList {
  /** Each position and then its word. */
  private final long[] pairs;

  int size;

  WordList(int capacity) {
    pairs = new long[2 * capacity];
  }

  static WordList of(long[] bits) {
    WordList list = new WordList(bits.length);
    for (int position = 0; position < bits.length; position++) {
      if (bits[position] != 0) {
        list.add(position, bits[position]);
      }
    }
    return list;
  }

  int position(int number) {
    return (int) pairs[2 * number];
  }

  long word(int number) {
    return pairs[2 * number + 1];
  }

  void add(int position, long word) {
    size = put(pairs, 2 * size, position, word) / 2;
  }

  /** Becomes full words, at the positions that are the bits of an outline. */
  void expand(WordList outline) {
    int end = 0;
    for (int i = 0; i < outline.size; i++) {
      long first = outline.position(i) * (long) Long.SIZE;
      for (long left = outline.word(i); left != 0; left &= left - 1) {
        pairs[end++] = first + Long.numberOfTrailingZeros(left);
        pairs[end++] = -1L;
      }
    }
    size = end / 2;
  }

  /** Returns where the next pair goes. No branch: which words die cannot be predicted. */
  private static int put(long[] target, int end, int position, long word) {
    target[end] = position;
    target[end + 1] = word;
    return end + ((int) ((word | -word) >>> 62) & 2);
  }

  /** Becomes the bits of another list that are set in a column too. */
  void intersect(WordList source, long[] column) {
    long[] from = source.pairs;
    long[] to = pairs;
    int end = 0;
    for (int i = 0; i < 2 * source.size; i += 2) {
      int at = (int) from[i];
      end = put(to, end, at, from[i + 1] & column[at]);
    }
    size = end / 2;
  }

  /** As {@link #intersect(WordList, long[])} with four columns, in one pass. */
  void intersect(WordList source, long[] a, long[] b, long[] c, long[] d) {
    long[] from = source.pairs;
    long[] to = pairs;
    int end = 0;
    for (int i = 0; i < 2 * source.size; i += 2) {
      int at = (int) from[i];
      end = put(to, end, at, from[i + 1] & a[at] & b[at] & c[at] & d[at]);
    }
    size = end / 2;
  }

  /**
   * Likewise with twelve columns, which are named from some place in a list. It stops at so many
   * words.
   */
  void intersectTwelve(WordList source, long[][] columns, int[] names, int first, int most) {
    long[] a = columns[names[first]];
    long[] b = columns[names[first + 1]];
    long[] c = columns[names[first + 2]];
    long[] d = columns[names[first + 3]];
    long[] e = columns[names[first + 4]];
    long[] f = columns[names[first + 5]];
    long[] g = columns[names[first + 6]];
    long[] h = columns[names[first + 7]];
    long[] j = columns[names[first + 8]];
    long[] k = columns[names[first + 9]];
    long[] l = columns[names[first + 10]];
    long[] m = columns[names[first + 11]];
    long[] from = source.pairs;
    long[] to = pairs;
    int end = 0;
    for (int i = 0; i < 2 * source.size && end >> 1 < most; i += 2) {
      int at = (int) from[i];
      end =
          put(
              to,
              end,
              at,
              from[i + 1]
                  & a[at]
                  & b[at]
                  & c[at]
                  & d[at]
                  & e[at]
                  & f[at]
                  & g[at]
                  & h[at]
                  & j[at]
                  & k[at]
                  & l[at]
                  & m[at]);
    }
    size = end / 2;
  }

  /** Becomes the bits b of another list for which bit b + shift is set in a plane. */
  void intersectShifted(WordList source, long[] plane, int shift) {
    int wordShift = shift >> 6;
    int bitShift = shift & 63;
    long[] from = source.pairs;
    long[] to = pairs;
    int end = 0;
    for (int i = 0; i < 2 * source.size; i += 2) {
      int at = (int) from[i];
      long low = plane[at + wordShift] >>> bitShift;
      // Two steps, because Java takes a shift by 64 for one by 0.
      long high = plane[at + wordShift + 1] << 1 << (63 - bitShift);
      end = put(to, end, at, from[i + 1] & (low | high));
    }
    size = end / 2;
  }

  WordList copy() {
    WordList copy = new WordList(size);
    System.arraycopy(pairs, 0, copy.pairs, 0, 2 * size);
    copy.size = size;
    return copy;
  }
}
