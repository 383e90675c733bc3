package org.thalweg.io.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;

/**
 * Reads lines and then numbers straight from bytes. Grids have millions of values, and making a
 * string of each would take longer than simulating them.
 */
final class NumberScanner {
  private static final int LONGEST_LINE = 1 << 16;
  private static final int MOST_BLANKS = 1 << 22;
  private static final int LONGEST_WORD = 400;
  private static final int END_OF_DOS_FILE = 0x1a;

  /** Up to here both a mantissa and a power of ten are exact, so their quotient rounds rightly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

  private final InputStream in;
  private final String source;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] word = new byte[LONGEST_WORD];
  private int position;
  private int limit;
  private int line = 1;
  private double value;

  NumberScanner(InputStream in, String source) {
    this.in = in;
    this.source = source;
  }

  /** The line that the last number stood on. */
  int line() {
    return line;
  }

  double value() {
    return value;
  }

  /** The next line without the blanks around it; null at the end of the file. */
  @Nullable String nextLine() throws IOException {
    if (peek() < 0) {
      return null;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int next = peek(); next >= 0 && !skipLineEnd(next); next = peek()) {
      if (text.size() == LONGEST_LINE) {
        throw error("is too long for a header line");
      }
      text.write(buffer[position++]);
    }
    return TextEncoding.decode(text.toByteArray(), text.size()).strip();
  }

  /** Moves to the next number, which {@link #value} then gives; false at the end of the file. */
  boolean next() throws IOException {
    return nextDigit() || nextWord();
  }

  /** Most facies are one digit after one blank. */
  private boolean nextDigit() {
    if (position + 2 >= limit) {
      return false;
    }
    int blank = buffer[position];
    int digit = buffer[position + 1] - '0';
    if (blank != ' ' && blank != '\n'
        || digit < 0
        || digit > 9
        || (buffer[position + 2] & 0xff) > ' ') {
      return false;
    }
    line += blank == '\n' ? 1 : 0;
    value = digit;
    position += 2;
    return true;
  }

  private boolean nextWord() throws IOException {
    int next = peek();
    int blanks = 0;
    for (;
        next == ' ' || next == '\t' || next == '\n' || next == '\r' || next == END_OF_DOS_FILE;
        next = peek()) {
      if (++blanks > MOST_BLANKS) {
        throw error("ends millions of blanks, which no grid has; check the file");
      }
      if (!skipLineEnd(next)) {
        position++;
      }
    }
    if (next < 0) {
      return false;
    }
    int length = 0;
    do {
      word[length++] = buffer[position++];
    } while (peek() > ' ' && length < LONGEST_WORD);
    value = parsePlain(word, 0, length);
    if (Double.isNaN(value)) {
      value = parseOther(TextEncoding.decode(word, length));
    }
    return true;
  }

  /** NaN unless the word is a short decimal without an exponent. */
  static double parsePlain(byte[] word, int from, int length) {
    boolean negative = word[from] == '-';
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (int i = negative ? from + 1 : from; i < length; i++) {
      if (word[i] >= '0' && word[i] <= '9') {
        mantissa = mantissa * 10 + word[i] - '0';
        digits++;
      } else if (word[i] == '.' && point < 0) {
        point = digits;
      } else {
        return Double.NaN;
      }
    }
    if (digits == 0 || digits > EXACT_DIGITS) {
      return Double.NaN;
    }
    return (negative ? -mantissa : mantissa) / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
  }

  private double parseOther(String text) {
    double parsed = text.length() < LONGEST_WORD ? Numbers.parse(text) : Double.NaN;
    if (Double.isNaN(parsed) && !MissingValues.isWord(text)) {
      String shown = text.substring(0, Math.min(text.length(), 30)).replaceAll("\\p{Cntrl}", "?");
      throw error(
          "has '"
              + shown
              + "' where a number belongs; "
              + (text.contains(",")
                  ? "use points for decimals and spaces between values"
                  : "correct it, or write NaN for a missing value"));
    }
    return parsed;
  }

  private InputException error(String problem) {
    return new InputException(source + ": line " + line + " " + problem);
  }

  private boolean skipLineEnd(int next) throws IOException {
    if (next != '\n' && next != '\r') {
      return false;
    }
    position++;
    if (next == '\r' && peek() == '\n') {
      position++;
    }
    line++;
    return true;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
      if (limit == 0) {
        return -1;
      }
    }
    return buffer[position] & 0xff;
  }
}
