package org.thalweg.core.text;

/** Writes numbers in ASCII, so that they read back the same. */
public final class Decimals {
  /** No number takes more bytes. */
  public static final int LONGEST = 26;

  /** Each number below 1,000, as three digits in the low bytes. */
  private static final int[] TRIPLES = new int[1000];

  static {
    for (int i = 0; i < TRIPLES.length; i++) {
      TRIPLES[i] = '0' + i / 100 | '0' + i / 10 % 10 << 8 | '0' + i % 10 << 16;
    }
  }

  private Decimals() {}

  /**
   * Writes a number at some place, and returns where it ends. Whole numbers have no decimal point.
   * It may use all of {@link #LONGEST} bytes on the way.
   */
  public static int write(double value, byte[] text, int at) {
    double size = Math.abs(value);
    if (size >= 1e7 || size < 1e-3 && size != 0) {
      return copy(
          value == Math.rint(value) && size < 1e15
              ? Long.toString((long) value)
              : Double.toString(value),
          text,
          at);
    }
    // With up to 15 digits, a decimal that gives the number is its shortest, and quick to find.
    double scale = size < 1e3 ? 1e12 : 1e8;
    double units = Math.rint(size * scale);
    if (units / scale != size) {
      return copy(Double.toString(value), text, at);
    }
    int whole = (int) size;
    text[at] = '-';
    int end = writeWhole(whole, text, value < 0 ? at + 1 : at);
    long trillionths = (long) (units - whole * scale) * (size < 1e3 ? 1 : 10_000);
    return trillionths == 0 ? end : writeFraction(trillionths, text, end);
  }

  private static int writeWhole(int number, byte[] text, int at) {
    int end = at + 1;
    for (int power = 10; power <= number; power *= 10) {
      end++;
    }
    int left = number;
    for (int place = end - 1; place > at; place--, left /= 10) {
      text[place] = (byte) ('0' + left % 10);
    }
    text[at] = (byte) ('0' + left);
    return end;
  }

  private static int writeFraction(long trillionths, byte[] text, int at) {
    text[at] = '.';
    int upper = (int) (trillionths / 1_000_000);
    int lower = (int) (trillionths - upper * 1_000_000L);
    int end = writeSix(upper, text, at + 1);
    if (lower > 0) {
      end = writeSix(lower, text, end);
    }
    // Without a branch for the first zero, which chance decides.
    end -= text[end - 1] - '1' >>> 31;
    while (text[end - 1] == '0') {
      end--;
    }
    return end;
  }

  private static int writeSix(int number, byte[] text, int at) {
    int upper = TRIPLES[number / 1000];
    int lower = TRIPLES[number % 1000];
    text[at] = (byte) upper;
    text[at + 1] = (byte) (upper >> 8);
    text[at + 2] = (byte) (upper >> 16);
    text[at + 3] = (byte) lower;
    text[at + 4] = (byte) (lower >> 8);
    text[at + 5] = (byte) (lower >> 16);
    return at + 6;
  }

  private static int copy(String number, byte[] text, int at) {
    for (int i = 0; i < number.length(); i++) {
      text[at + i] = (byte) number.charAt(i);
    }
    return at + number.length();
  }
}
