package org.thalweg.mps;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private final WordList all;
  private final double singletonShare;

  /** Indexes the image through a template whose offsets are in cells. */
  public PatternIndex(FaciesImage image, Template template, Monitor monitor) {
    this(image, template, 1, monitor);
  }

  /** Indexes the patterns round only a part of the image's cells, from 0 to 1. */
  public PatternIndex(FaciesImage image, Template template, double part, Monitor monitor) {
    facies = image.facies().count();
    nodes = template.size();
    String remedy = "use a smaller training image, or fewer template-nodes";
    String purpose = "indexing a " + image.size() + " training image";
    Memory.require(
        PaddedLayout.length(image.size(), template.reach())
            + part * DistinctPatterns.BYTES_PER_POSITION * image.size().cells(),
        purpose,
        remedy);
    PaddedLayout layout = new PaddedLayout(image.size(), template.reach());
    byte[] cells = layout.cellsOf(image);
    int[] steps = layout.steps(template);
    DistinctPatterns patterns = new DistinctPatterns(cells, steps, facies, part, monitor);

    int words = patterns.count() / Long.SIZE + facies;
    Memory.require(
        (nodes * facies * 8.0 + Long.SIZE * Integer.BYTES + 100) * words, purpose, remedy);
    columns = new long[nodes * facies][words];
    centres = new byte[words];
    occurrences = new int[words * Long.SIZE];
    repeated = new long[words];
    repeats = new long[words * (DIGITS + 1)];
    long[] present = new long[words];
    int pattern = 0;
    for (int word = 0; pattern < patterns.count(); word++) {
      monitor.checkCancelled();
      int filled = fillWord(word, patterns, pattern, cells, steps);
      present[word] = -1L >>> (Long.SIZE - filled);
      pattern += filled;
    }
    all = WordList.of(present);
    outlines = Stream.of(columns).map(PatternIndex::outlineOf).toArray(long[][]::new);
    int singletons = patterns.count() - Arrays.stream(repeated).mapToInt(Long::bitCount).sum();
    singletonShare = singletons / (double) IntStream.of(occurrences).sum();
  }

  static long[] outlineOf(long[] column) {
    long[] outline = new long[column.length / Long.SIZE + 1];
    for (int word = 0; word < column.length; word++) {
      outline[word / Long.SIZE] |= column[word] == 0 ? 0 : 1L << word;
    }
    return outline;
  }

  private int fillWord(int word, DistinctPatterns patterns, int first, byte[] cells, int[] steps) {
    centres[word] = cells[patterns.position(first)];
    // The first entry of each node collects the unknowns, which spares a branch.
    long[] bits = new long[nodes * (facies + 1)];
    int bit = 0;
    for (; bit < Long.SIZE && first + bit < patterns.count(); bit++) {
      int position = patterns.position(first + bit);
      if (cells[position] != centres[word]) {
        break;
      }
      int times = patterns.occurrences(first + bit);
      occurrences[word * Long.SIZE + bit] = times;
      for (int digit = 0; times > 1 && digit <= DIGITS; digit++) {
        long set = digit < DIGITS ? times - 1 >> digit & 1 : Integer.signum(times - 1 >> DIGITS);
        repeats[word * (DIGITS + 1) + digit] |= set << bit;
      }
      repeated[word] |= times > 1 ? 1L << bit : 0;
      for (int node = 0; node < nodes; node++) {
        bits[node * (facies + 1) + cells[position + steps[node]] + 1] |= 1L << bit;
      }
    }
    for (int column = 0; column < columns.length; column++) {
      columns[column][word] = bits[column + column / facies + 1];
    }
    return bit;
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
    for (int i = 0; i < list.size; i++) {
      byFacies[centres[list.position(i)]] += occurrences(list.position(i), list.word(i));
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
