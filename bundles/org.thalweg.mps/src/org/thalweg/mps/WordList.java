package org.thalweg.mps;

/**
 * A sparse set of bits: the 64-bit words that are not zero, with their positions in rising order.
 */
final class WordList {
  /** Each position and then its word. */
  final long[] pairs;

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

  /** Returns where the next pair goes. No branch: which words die cannot be predicted. */
  static int put(long[] target, int end, int position, long word) {
    target[end] = position;
    target[end + 1] = word;
    return end + ((int) ((word | -word) >>> 62) & 2);
  }

  /** Becomes the bits of another list that are set in a column too, which starts at some word. */
  void intersect(WordList source, long[] column, int first) {
    long[] from = source.pairs;
    long[] to = pairs;
    int end = 0;
    for (int i = 0; i < 2 * source.size; i += 2) {
      int at = (int) from[i];
      end = put(to, end, at, from[i + 1] & column[first + at]);
    }
    size = end / 2;
  }

  /** As {@link #intersect(WordList, long[], int)} with four columns, in one pass. */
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
