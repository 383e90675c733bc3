package org.thalweg.mps;

import java.util.Arrays;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.facies.FaciesImage;

/**
 * The different patterns that a template sees in an image, sorted by their centre and then by
 * template order.
 *
 * <p>A pattern's key has a few bits for its centre and for each node: 0 if that is unknown, and
 * else its facies plus 1. Shifted planes of the image hold one bit each of the keys of 64
 * positions, and transposing them gives those keys. Transposing sorted keys gives an index's words.
 */
final class DistinctPatterns {
  private static final int DIGIT_BITS = 11;

  /** Up to this many patterns, walking the buckets of a digit costs more than it saves. */
  private static final int FEW = 96;

  private final int nodeBits;
  private final int keyWords;
  private final Monitor monitor;
  private final PatternCounts counts;

  /** In sorted order, each pattern's number among the counts. The high half serves the sort. */
  private final long[] entries;

  /** Takes a part of the known cells of an image, spread evenly. */
  DistinctPatterns(
      FaciesImage image, Template template, double part, String purpose, Monitor monitor) {
    this.monitor = monitor;
    nodeBits = Integer.SIZE - Integer.numberOfLeadingZeros(image.facies().count());
    keyWords = ((template.size() + 1) * nodeBits + Long.SIZE - 1) / Long.SIZE;
    Memory.require(
        PaddedLayout.length(image.size(), template.reach()) * nodeBits / Byte.SIZE,
        purpose,
        PatternIndex.REMEDY);
    PaddedLayout layout = new PaddedLayout(image.size(), template.reach());
    counts = new PatternCounts(keyWords, purpose);
    countKeys(planes(image, layout), layout.steps(template), part);
    Memory.require(2.0 * Long.BYTES * counts.count(), purpose, PatternIndex.REMEDY);
    entries = new long[counts.count()];
    for (int pattern = 0; pattern < entries.length; pattern++) {
      entries[pattern] = pattern;
    }
    sort(new long[entries.length], 0, entries.length, 0);
  }

  int count() {
    return entries.length;
  }

  int centre(int pattern) {
    return (int) (counts.key((int) entries[pattern], 0) >>> -nodeBits) - 1;
  }

  int occurrences(int pattern) {
    return counts.occurrences((int) entries[pattern]);
  }

  /** The keys of up to 64 patterns, as a word for each bit of a key. */
  long[] slice(int first, int count) {
    long[] bits = new long[keyWords * Long.SIZE];
    for (int word = 0; word < keyWords; word++) {
      for (int i = 0; i < count; i++) {
        bits[word * Long.SIZE + i] = counts.key((int) entries[first + i], word);
      }
      BitMatrix.transpose(bits, word * Long.SIZE);
    }
    return bits;
  }

  /** The patterns of a slice that have a facies at a node of the template. */
  long having(long[] slice, int node, int facies) {
    long found = -1;
    for (int digit = 0; digit < nodeBits; digit++) {
      found &= slice[row(node + 1, digit)] ^ (facies + 1 >> digit & 1) - 1L;
    }
    return found;
  }

  /** Keys start at the top bit of their first word, with the centre as node 0. */
  private int row(int node, int digit) {
    return (node + 1) * nodeBits - 1 - digit ^ Long.SIZE - 1;
  }

  /** By binary digit, with a spare word at each end for the shifts that straddle two words. */
  private long[][] planes(FaciesImage image, PaddedLayout layout) {
    long[][] planes = new long[nodeBits][layout.length() / Long.SIZE + 4];
    int nx = image.size().nx();
    int ny = image.size().ny();
    for (int row = 0; row < ny * image.size().nz(); row++) {
      monitor.checkCancelled();
      for (int digit = 0; digit < nodeBits; digit++) {
        fillRow(
            planes[digit], Long.SIZE + layout.index(0, row % ny, row / ny), image, row * nx, digit);
      }
    }
    return planes;
  }

  private static void fillRow(long[] plane, int first, FaciesImage image, int from, int digit) {
    for (int x = 0, nx = image.size().nx(); x < nx; ) {
      int word = first + x >> 6;
      long bits = 0;
      for (int end = Math.min(nx, (word + 1) * Long.SIZE - first); x < end; x++) {
        bits |= (image.at(from + x) + 1L >> digit & 1) << first + x;
      }
      plane[word] |= bits;
    }
  }

  private void countKeys(long[][] planes, int[] steps, double part) {
    long[] keys = new long[keyWords * Long.SIZE];
    long limit = (long) (part * 0x1p32);
    for (int word = 0; word < planes[0].length; word++) {
      long known = 0;
      for (long[] plane : planes) {
        known |= plane[word];
      }
      if (known != 0) {
        monitor.checkCancelled();
        readKeys(planes, word, steps, keys);
        countTaken(keys, known, (word - 1) * Long.SIZE, limit);
      }
    }
  }

  private void readKeys(long[][] planes, int word, int[] steps, long[] keys) {
    Arrays.fill(keys, 0);
    for (int digit = 0; digit < nodeBits; digit++) {
      long[] plane = planes[digit];
      keys[row(0, digit)] = plane[word];
      for (int node = 0; node < steps.length; node++) {
        int at = word + (steps[node] >> 6);
        // Two steps, because Java takes a shift by 64 for one by 0.
        keys[row(node + 1, digit)] = plane[at] >>> steps[node] | plane[at + 1] << 1 << ~steps[node];
      }
    }
    for (int first = 0; first < keys.length; first += Long.SIZE) {
      BitMatrix.transpose(keys, first);
    }
  }

  private void countTaken(long[] keys, long known, int firstPosition, long limit) {
    for (long left = known; left != 0; left &= left - 1) {
      int bit = Long.numberOfTrailingZeros(left);
      // Multiples of the golden ratio keep step with no row length.
      if (Integer.toUnsignedLong((firstPosition + bit) * 0x9e3779b9) < limit) {
        counts.add(keys, bit);
      }
    }
  }

  /** Sorts a range whose keys agree before some half of a word. */
  private void sort(long[] scratch, int from, int to, int half) {
    for (int i = from; i < to; i++) {
      long key = counts.key((int) entries[i], half / 2) << half % 2 * Integer.SIZE;
      entries[i] = key & -1L << Integer.SIZE | (int) entries[i];
    }
    if (to - from <= FEW) {
      sortByInsertion(from, to);
    } else {
      monitor.checkCancelled();
      distribute(entries, scratch, from, to, Integer.SIZE);
      distribute(scratch, entries, from, to, Integer.SIZE + DIGIT_BITS);
      distribute(entries, scratch, from, to, Integer.SIZE + 2 * DIGIT_BITS);
      System.arraycopy(scratch, from, entries, from, to - from);
    }
    for (int start = from, end = from; start < to; start = end) {
      while (end < to && (entries[end] ^ entries[start]) >> Integer.SIZE == 0) {
        end++;
      }
      if (end - start > 1) {
        sort(scratch, start, end, half + 1);
      }
    }
  }

  private void sortByInsertion(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long entry = entries[i];
      int at = i;
      for (; at > from && entries[at - 1] >>> 1 > entry >>> 1; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }

  /** A stable pass by one digit of the high halves. */
  private static void distribute(long[] source, long[] target, int from, int to, int shift) {
    int[] ends = new int[1 << DIGIT_BITS];
    int mask = ends.length - 1;
    for (int i = from; i < to; i++) {
      ends[(int) (source[i] >>> shift) & mask]++;
    }
    for (int bucket = 0, start = from; bucket < ends.length; bucket++) {
      int size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
    for (int i = from; i < to; i++) {
      target[ends[(int) (source[i] >>> shift) & mask]++] = source[i];
    }
  }
}
