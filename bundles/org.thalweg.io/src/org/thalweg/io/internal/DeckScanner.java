package org.thalweg.io.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;

/** The words of a simulator's deck, straight from bytes, since a grid has millions. */
final class DeckScanner {
  private static final int LONGEST = 1000;

  final String source;
  private final InputStream in;
  private final Consumer<String> comments;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] word = new byte[LONGEST];
  private int position;
  private int limit;
  private int length;
  private int line = 1;
  private int wordLine;
  private int earlierLine;
  private boolean quoted;

  /** Those of the last word that {@link #isNumber} took. The value is NaN for a default. */
  long repeats;

  double value;

  DeckScanner(InputStream in, String source, Consumer<String> comments) {
    this.in = in;
    this.source = source;
    this.comments = comments;
  }

  /** False at the end of the file. A slash is a word, and hides the rest of its line. */
  boolean next() throws IOException {
    earlierLine = wordLine;
    length = 0;
    int next = skipBlanks();
    wordLine = line;
    quoted = next == '\'' || next == '"';
    if (next == '/') {
      word[length++] = '/';
      restOfLine();
    } else if (quoted) {
      position++;
      for (int letter = peek(0);
          letter >= 0 && letter != next && letter != '\n' && length < LONGEST;
          letter = peek(0)) {
        word[length++] = buffer[position++];
      }
      position += peek(0) == next ? 1 : 0;
    } else {
      // Within a bare path, a slash is followed by a letter.
      for (;
          next > ' '
              && next != ','
              && length < LONGEST
              && !(next == '-' && peek(1) == '-')
              && (next != '/' || Character.isLetter(peek(1)) || peek(1) == '.');
          next = peek(0)) {
        word[length++] = buffer[position++];
      }
    }
    return length > 0 || quoted;
  }

  private int skipBlanks() throws IOException {
    while (true) {
      int next = peek(0);
      if (next == '-' && peek(1) == '-') {
        comments.accept(restOfLine());
      } else if (next >= 0 && next <= ' ' || next == ',') {
        line += next == '\n' || next == '\r' && peek(1) != '\n' ? 1 : 0;
        position++;
      } else {
        return next;
      }
    }
  }

  String restOfLine() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int next = peek(0); next >= 0 && next != '\n' && next != '\r'; next = peek(0)) {
      if (text.size() < LONGEST) {
        text.write(next);
      }
      position++;
    }
    return TextEncoding.decode(text.toByteArray(), text.size());
  }

  private int peek(int ahead) throws IOException {
    if (position + ahead >= limit) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      limit += in.readNBytes(buffer, limit, buffer.length - limit);
    }
    return position + ahead < limit ? buffer[position + ahead] & 0xff : -1;
  }

  String text() {
    return TextEncoding.decode(word, length).strip();
  }

  boolean isSlash() {
    return !quoted && length == 1 && word[0] == '/';
  }

  /** Whether the word could be a keyword, and starts its line. */
  boolean isKeyword() {
    return !quoted
        && wordLine != earlierLine
        && Character.isLetter(word[0])
        && text().matches("[A-Za-z][\\w+-]{0,31}");
  }

  /** Takes a number, n*number or n*. */
  boolean isNumber() {
    int from = 0;
    repeats = 1;
    for (int i = 1; i < length && from == 0 && word[i] != '.'; i++) {
      if (word[i] == '*') {
        double count = NumberScanner.parsePlain(word, 0, i);
        repeats = count >= 1 ? (long) count : 0;
        from = i + 1;
      }
    }
    value = from == length ? Double.NaN : NumberScanner.parsePlain(word, from, length);
    if (Double.isNaN(value) && from < length) {
      value =
          Numbers.parse(
              new String(word, from, length - from, StandardCharsets.ISO_8859_1)
                  .replace('D', 'E')
                  .replace('d', 'e'));
      return !Double.isNaN(value) && repeats > 0;
    }
    return repeats > 0 && length > 0;
  }

  /** The words up to the next slash, with each default as an empty one. */
  List<String> record() throws IOException {
    List<String> words = new ArrayList<>();
    while (next() && !isSlash()) {
      if (isNumber() && repeats < LONGEST) {
        words.addAll(Collections.nCopies((int) repeats, text().replaceFirst(".*\\*", "")));
      } else {
        words.add(text());
      }
      if (words.size() > LONGEST) {
        throw error("has a record with no end; add its slash");
      }
    }
    return words;
  }

  InputException error(String problem) {
    return new InputException(
        source + ": line " + wordLine + " " + problem.replaceAll("\\p{Cntrl}", "?"));
  }
}
