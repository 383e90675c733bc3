package org.thalweg.job;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;

/** Sets of realization numbers, and their text, such as "1-20,25". */
public final class Numbering {
  static final int MOST = 1_000_000;

  private Numbering() {}

  public static int[] upTo(int count) {
    return IntStream.rangeClosed(1, count).toArray();
  }

  /** In rising order, each once. */
  public static int[] parse(String text) {
    BitSet numbers = new BitSet();
    for (String range : text.split(",", -1)) {
      String[] ends =
          range.strip().matches("\\d{1,7}(-\\d{1,7})?")
              ? range.strip().split("-")
              : new String[] {"0"};
      int first = Integer.parseInt(ends[0]);
      int last = Integer.parseInt(ends[ends.length - 1]);
      if (first < 1 || last < first || last > MOST) {
        throw new InputException(
            "'" + text + "' names no realizations; write numbers from 1, as in 1-20,25");
      }
      numbers.set(first, last + 1);
    }
    return numbers.stream().toArray();
  }

  /** The numbers must rise. */
  public static String format(int[] numbers) {
    StringJoiner ranges = new StringJoiner(",");
    int first = 0;
    for (int i = 0; i < numbers.length; i++) {
      if (i + 1 == numbers.length || numbers[i + 1] != numbers[i] + 1) {
        ranges.add(numbers[first] + (i > first ? "-" + numbers[i] : ""));
        first = i + 1;
      }
    }
    return ranges.toString();
  }
}
