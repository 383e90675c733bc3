package org.thalweg.mps;

/**
 * Columns of bits in one array, each with its outline: a bit for each of its words that is not
 * zero. Separate arrays would cost a search a cache miss for the length of each.
 */
final class ColumnTable {
  /** So many columns are read in one pass. A list of columns is filled up with column 0. */
  static final int WIDE = 12;

  private static final int NARROW = 4;

  private final int words;
  private final int blocks;
  private final long[] bits;
  private final long[] outlines;

  ColumnTable(int columns, int words) {
    this.words = words;
    blocks = (words + Long.SIZE - 1) / Long.SIZE;
    bits = new long[columns * words];
    outlines = new long[columns * blocks];
  }

  void set(int column, long[] values) {
    System.arraycopy(values, 0, bits, column * words, words);
    for (int word = 0; word < words; word++) {
      outlines[column * blocks + (word >> 6)] |= (values[word] | -values[word]) >>> 63 << word;
    }
  }

  /** Makes a column the AND of two others. */
  void setBoth(int column, int one, int other) {
    for (int block = 0; block < blocks; block++) {
      long outline = 0;
      long left = outlines[one * blocks + block] & outlines[other * blocks + block];
      for (; left != 0; left &= left - 1) {
        int word = block * Long.SIZE + Long.numberOfTrailingZeros(left);
        long both = bits[one * words + word] & bits[other * words + word];
        bits[column * words + word] = both;
        outline |= (both | -both) >>> 63 << word;
      }
      outlines[column * blocks + block] = outline;
    }
  }

  /** Makes a list the AND of some columns. It may stop once it has so many words. */
  void intersect(WordList target, int[] columns, int count, int most) {
    if (count <= NARROW) {
      intersectFour(target, columns);
      return;
    }
    intersectTwelve(target, columns, count, count > WIDE ? Integer.MAX_VALUE : most);
    for (int next = WIDE; next < count && target.size > 0; next++) {
      narrow(target, target, columns[next]);
    }
  }

  /** Makes a list the bits of another that are set in a column too. */
  void narrow(WordList target, WordList source, int column) {
    target.intersect(source, bits, column * words);
  }

  private void intersectFour(WordList target, int[] columns) {
    long[] all = bits;
    long[] pairs = target.pairs;
    int a = columns[0] * words;
    int b = columns[1] * words;
    int c = columns[2] * words;
    int d = columns[3] * words;
    int end = 0;
    for (int block = 0; block < blocks; block++) {
      for (long left = outlineOfFour(columns, 0, block); left != 0; left &= left - 1) {
        int at = block * Long.SIZE + Long.numberOfTrailingZeros(left);
        end = WordList.put(pairs, end, at, all[a + at] & all[b + at] & all[c + at] & all[d + at]);
      }
    }
    target.size = end / 2;
  }

  private void intersectTwelve(WordList target, int[] columns, int count, int most) {
    long[] all = bits;
    long[] pairs = target.pairs;
    int a = columns[0] * words;
    int b = columns[1] * words;
    int c = columns[2] * words;
    int d = columns[3] * words;
    int e = columns[4] * words;
    int f = columns[5] * words;
    int g = columns[6] * words;
    int h = columns[7] * words;
    int i = columns[8] * words;
    int j = columns[9] * words;
    int k = columns[10] * words;
    int l = columns[11] * words;
    int end = 0;
    for (int block = 0; block < blocks && end >> 1 < most; block++) {
      long left = outlineOfFour(columns, 0, block);
      for (int next = NARROW; next < count && left != 0; next += NARROW) {
        left &= outlineOfFour(columns, next, block);
      }
      for (; left != 0 && end >> 1 < most; left &= left - 1) {
        int at = block * Long.SIZE + Long.numberOfTrailingZeros(left);
        long first = all[a + at] & all[b + at] & all[c + at] & all[d + at];
        long second = all[e + at] & all[f + at] & all[g + at] & all[h + at];
        long third = all[i + at] & all[j + at] & all[k + at] & all[l + at];
        end = WordList.put(pairs, end, at, first & second & third);
      }
    }
    target.size = end / 2;
  }

  private long outlineOfFour(int[] columns, int first, int block) {
    return outlines[columns[first] * blocks + block]
        & outlines[columns[first + 1] * blocks + block]
        & outlines[columns[first + 2] * blocks + block]
        & outlines[columns[first + 3] * blocks + block];
  }
}
