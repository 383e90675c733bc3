package org.thalweg.io.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Vector3;

/**
 * Reads the lines of a legacy VTK file, and the arrays between them, as text or as big-endian
 * binary.
 */
final class VtkScanner {
  private static final int LONGEST_TEXT = 1 << 12;
  private static final int MOST_BLANKS = 1 << 22;

  private final DataInputStream in;
  private final String source;
  private final boolean binary;
  private int bits;

  /** Reads the three lines that every file starts with. */
  VtkScanner(InputStream in, String source) throws IOException {
    this.in = new DataInputStream(in);
    this.source = source;
    rest();
    rest();
    String coding = word();
    if (!coding.matches("(?i)ascii|binary")) {
      throw error("its third line must be ASCII or BINARY");
    }
    binary = coding.equalsIgnoreCase("binary");
  }

  InputException error(String problem) {
    return new InputException(
        "%s is a damaged VTK file: %s; save it again"
            .formatted(source, problem.replaceAll("\\p{Cntrl}|(?<=.{120}).+", "")));
  }

  /** What is left of the line. */
  String rest() throws IOException {
    String line = until(letter -> letter == '\n' || letter == '\r');
    in.reset();
    boolean carriageReturn = in.read() == '\r';
    in.mark(1);
    if (carriageReturn && in.read() != '\n') {
      in.reset();
    }
    return line.strip();
  }

  /** Empty at the end of the file. What ends the word is left to be read. */
  String word() throws IOException {
    in.mark(1);
    for (int blanks = 0, next = in.read();
        next >= 0 && next <= ' ' && blanks < MOST_BLANKS;
        blanks++, next = in.read()) {
      in.mark(1);
    }
    in.reset();
    String word = until(letter -> letter <= ' ');
    in.reset();
    return word;
  }

  private String until(IntPredicate ends) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream(16);
    in.mark(1);
    for (int next = in.read(); next >= 0 && !ends.test(next); next = in.read()) {
      if (text.size() == LONGEST_TEXT) {
        throw error("a line of its header never ends");
      }
      text.write(next);
      in.mark(1);
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  double number() throws IOException {
    String word = word();
    double value = Numbers.parse(word);
    if (word.isEmpty()) {
      throw new EOFException();
    }
    if (Double.isNaN(value) && !word.matches("(?i)[+-]?(nan|inf)")) {
      throw error("it has '" + word + "' where a number belongs");
    }
    return value;
  }

  int count() throws IOException {
    return count(number());
  }

  int count(double value) {
    if (!(value >= 0 && value == (int) value)) {
      throw error(Numbers.format(value) + " is no count");
    }
    return (int) value;
  }

  Vector3 vector() throws IOException {
    return new Vector3(number(), number(), number());
  }

  /** Passes over the line that names a colour table, which some programs leave out. */
  void skipLookupTable() throws IOException {
    in.mark(LONGEST_TEXT);
    boolean present =
        new String(in.readNBytes(64), StandardCharsets.ISO_8859_1)
            .matches("(?is)\\s*LOOKUP_TABLE.*");
    in.reset();
    if (present) {
      word();
      rest();
    }
  }

  /** Value i of an array, whose header line has been read to its end. */
  double value(String type, long i) throws IOException {
    if (!binary && !type.equals("string")) {
      // VTK writes any array of bytes as colours, which in text run from 0 to 1.
      return type.equals("colour") ? Math.rint(255 * number()) : number();
    }
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "bit" -> {
        bits = i % 8 == 0 ? in.readUnsignedByte() : bits;
        yield bits >> 7 - i % 8 & 1;
      }
      case "char", "signed_char" -> in.readByte();
      case "unsigned_char", "colour" -> in.readUnsignedByte();
      case "short" -> in.readShort();
      case "unsigned_short" -> in.readUnsignedShort();
      case "int", "vtkidtype" -> in.readInt();
      case "unsigned_int" -> Integer.toUnsignedLong(in.readInt());
      case "long", "vtktypeint64" -> in.readLong();
      case "unsigned_long", "vtktypeuint64" ->
          Double.parseDouble(Long.toUnsignedString(in.readLong()));
      case "float" -> in.readFloat();
      case "double" -> in.readDouble();
      default ->
          throw new InputException(
              "%s has an array of the type '%s', and only numbers are read; save it without that array"
                  .formatted(source, type));
    };
  }
}
