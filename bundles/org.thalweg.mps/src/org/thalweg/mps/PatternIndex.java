package org.thalweg.mps;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.facies.FaciesImage;

/**
 * An inverted index of a training image, in place of SNESIM's search tree. Each distinct pattern is
 * one bit, and each pair of template node and facies has a column of bits: the patterns with that
 * facies at that node. The replicates of a data event are the AND of its data's columns.
 *
 * <p>Patterns are sorted, so that near data zero whole words, and each word holds patterns of one
 * central facies. A node outside the image or in a hole matches no facies.
 */
public final class PatternIndex {
  static final String REMEDY = "use a smaller training image, or fewer template-nodes";

  private static final int DIGITS = 6;

  private final int facies;
  private final int nodes;
  private final long[][] columns;

  /** For each column, a bit for each of its words that is not zero. */
  private final long[][] outlines;

  private final byte[] centres;
  private final int[] occurrences;
  private final long[] repeated;

  /**
   * For each word, the lowest binary digits of its patterns' repeats, and then which have higher
   * ones. Counting bits spares a loop over the patterns.
   */
  private final long[] repeats;

  /** By word, the bits that are patterns. */
  private final long[] present;

  private WordList all = new WordList(0);
  private double singletonShare;

  /** With no pattern yet. */
  private PatternIndex(int facies, int nodes, int words) {
    this.facies = facies;
    this.nodes = nodes;
    columns = new long[nodes * facies][words];
    outlines = new long[columns.length][words / Long.SIZE + 1];
    centres = new byte[words];
    occurrences = new int[words * Long.SIZE];
    repeated = new long[words];
    repeats = new long[words * (DIGITS + 1)];
    present = new long[words];
  }

  /** Indexes the image through a template whose offsets are in cells. */
  public static PatternIndex of(FaciesImage image, Template template, Monitor monitor) {
    return of(image, template, 1, monitor);
  }

  /** Indexes the patterns round only a part of the image's cells, from 0 to 1. */
  static PatternIndex of(FaciesImage image, Template template, double part, Monitor monitor) {
    String purpose = "indexing a " + image.size() + " training image";
    DistinctPatterns patterns = new DistinctPatterns(image, template, part, purpose, monitor);
    int facies = image.facies().count();
    int words = patterns.count() / Long.SIZE + facies;
    Memory.require(
        (template.size() * facies * 8.0 + Long.SIZE * Integer.BYTES + 100) * words,
        purpose,
        REMEDY);
    PatternIndex index = new PatternIndex(facies, template.size(), words);
    for (int word = 0, pattern = 0; pattern < patterns.count(); word++) {
      monitor.checkCancelled();
      pattern += index.fillWord(word, patterns, pattern);
    }
    return index.finish();
  }

  private PatternIndex finish() {
    all = WordList.of(present);
    int singletons = 0;
    for (int word = 0; word < present.length; word++) {
      singletons += Long.bitCount(present[word] & ~repeated[word]);
    }
    singletonShare = singletons / (double) occurrences(all);
    return this;
  }

  /** From what {@link #write} wrote. */
  static PatternIndex read(ByteBuffer buffer) {
    PatternIndex index = new PatternIndex(buffer.getInt(), buffer.getInt(), buffer.getInt());
    LongBuffer words = buffer.asLongBuffer();
    index.wordArrays().forEach(words::get);
    buffer
        .position(buffer.position() + Long.BYTES * words.position())
        .asIntBuffer()
        .get(index.occurrences);
    buffer
        .position(buffer.position() + Integer.BYTES * index.occurrences.length)
        .get(index.centres);
    return index.finish();
  }

  void write(ByteBuffer buffer) {
    LongBuffer words = buffer.putInt(facies).putInt(nodes).putInt(centres.length).asLongBuffer();
    wordArrays().forEach(words::put);
    buffer
        .position(buffer.position() + Long.BYTES * words.position())
        .asIntBuffer()
        .put(occurrences);
    buffer.position(buffer.position() + Integer.BYTES * occurrences.length).put(centres);
  }

  long storedBytes() {
    return Long.BYTES * wordArrays().stream().mapToLong(array -> array.length).sum()
        + Integer.BYTES * (3L + occurrences.length)
        + centres.length;
  }

  private List<long[]> wordArrays() {
    List<long[]> arrays = new ArrayList<>(List.of(present, repeated, repeats));
    Collections.addAll(arrays, columns);
    Collections.addAll(arrays, outlines);
    return arrays;
  }

  /** Takes the patterns from one on that share its centre and fit, and returns their number. */
  private int fillWord(int word, DistinctPatterns patterns, int first) {
    centres[word] = (byte) patterns.centre(first);
    int count = Math.min(Long.SIZE, patterns.count() - first);
    while (patterns.centre(first + count - 1) != centres[word]) {
      count--;
    }
    for (int bit = 0; bit < count; bit++) {
      setOccurrences(word, bit, patterns.occurrences(first + bit));
    }
    present[word] = -1L >>> Long.SIZE - count;
    long[] slice = patterns.slice(first, count);
    for (int node = 0; node < nodes; node++) {
      for (int value = 0; value < facies; value++) {
        long bits = patterns.having(slice, node, value);
        columns[node * facies + value][word] = bits;
        outlines[node * facies + value][word >> 6] |= (bits | -bits) >>> 63 << word;
      }
    }
    return count;
  }

  private void setOccurrences(int word, int bit, int times) {
    occurrences[word * Long.SIZE + bit] = times;
    for (int left = times - 1; left != 0; left &= left - 1) {
      repeats[word * (DIGITS + 1) + Math.min(DIGITS, Integer.numberOfTrailingZeros(left))] |=
          1L << bit;
      repeated[word] |= 1L << bit;
    }
  }

  /**
   * The share of the image whose pattern occurs only once. By Good and Turing's estimate, it is the
   * chance that a sound pattern from a larger image of the same geology is missing from this.
   */
  public double singletonShare() {
    return singletonShare;
  }

  int facies() {
    return facies;
  }

  int nodes() {
    return nodes;
  }

  WordList all() {
    return all;
  }

  long[] column(int node, int value) {
    return columns[node * facies + value];
  }

  long[] outline(int node, int value) {
    return outlines[node * facies + value];
  }

  /** Writes how often the patterns with each facies at their centre occur. */
  void count(WordList list, double[] byFacies) {
    Arrays.fill(byFacies, 0);
    // Words come in the order of their centres, and a sum in a register is the quicker.
    for (int i = 0; i < list.size; ) {
      int centre = centres[list.position(i)];
      long total = 0;
      do {
        total += occurrences(list.position(i), list.word(i));
      } while (++i < list.size && centres[list.position(i)] == centre);
      byFacies[centre] = total;
    }
  }

  /** The facies that all of some patterns have at their centre, or -1 if they differ. */
  int soleCentre(WordList list) {
    int first = centres[list.position(0)];
    return first == centres[list.position(list.size - 1)] ? first : -1;
  }

  /** How often the patterns of some bits of a word occur in the image. */
  int occurrences(int position, long word) {
    int total = Long.bitCount(word);
    if ((word & repeated[position]) == 0) {
      return total;
    }
    int at = position * (DIGITS + 1);
    total +=
        Long.bitCount(word & repeats[at])
            + 2 * Long.bitCount(word & repeats[at + 1])
            + 4 * Long.bitCount(word & repeats[at + 2])
            + 8 * Long.bitCount(word & repeats[at + 3])
            + 16 * Long.bitCount(word & repeats[at + 4])
            + 32 * Long.bitCount(word & repeats[at + 5]);
    for (long left = word & repeats[at + DIGITS]; left != 0; left &= left - 1) {
      total +=
          occurrences[position * Long.SIZE + Long.numberOfTrailingZeros(left)] - 1
              >> DIGITS
              << DIGITS;
    }
    return total;
  }

  long occurrences(WordList list) {
    long total = 0;
    for (int i = 0; i < list.size; i++) {
      total += occurrences(list.position(i), list.word(i));
    }
    return total;
  }
}
