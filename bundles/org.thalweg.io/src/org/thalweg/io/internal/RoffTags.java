package org.thalweg.io.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;

/**
 * The tags of a ROFF file, binary or text. Each maps its keys to arrays of numbers, or lists of
 * texts.
 */
final class RoffTags {
  /** One tag. A single value is an array of one. */
  record Tag(
      String name,
      Map<String, double[]> numbers,
      Map<String, List<String>> texts,
      Set<String> whole) {
    double[] array(String key) {
      return numbers.getOrDefault(key, new double[0]);
    }

    double number(String key, double absent) {
      return array(key).length == 0 ? absent : array(key)[0];
    }
  }

  private static final int LONGEST_WORD = 1 << 12;

  final List<Tag> all = new ArrayList<>();
  private final DataInputStream in;
  private final String source;
  private final boolean binary;
  private boolean swapped;

  RoffTags(InputStream stream, String source, Monitor monitor) throws IOException {
    in = new DataInputStream(stream);
    this.source = source;
    binary = new String(in.readNBytes(9), StandardCharsets.US_ASCII).startsWith("roff-bin");
    for (String word = word(); !word.equals("eof"); word = word()) {
      if (!word.equals("tag")) {
        Tag tag = new Tag(word, new HashMap<>(), new HashMap<>(), new HashSet<>());
        for (String type = word(); !type.equals("endtag"); type = word()) {
          monitor.checkCancelled();
          boolean array = type.equals("array");
          key(tag, array ? word() : type, word(), array ? number("int") : 1);
        }
        all.add(tag);
      }
    }
  }

  Optional<Tag> find(String name) {
    return all.stream().filter(tag -> tag.name.equals(name)).findFirst();
  }

  private void key(Tag tag, String type, String key, double count) throws IOException {
    if (!(count >= 0 && count <= 8.0 * Frame.MOST_CELLS)
        || !type.matches("char|int|float|double|bool|byte")) {
      throw new EOFException();
    }
    Memory.require(8 * count, source, "use a smaller grid");
    double[] values = new double[(int) count];
    for (int i = 0; i < values.length; i++) {
      if (type.equals("char")) {
        tag.texts.computeIfAbsent(key, any -> new ArrayList<>()).add(text());
      } else {
        values[i] = number(type);
      }
    }
    swapped |= key.equals("byteswaptest") && values.length == 1 && values[0] != 1;
    tag.numbers.put(key, values);
    if (!type.matches("float|double")) {
      tag.whole.add(type.equals("byte") ? key + " byte" : key);
    }
  }

  private double number(String type) throws IOException {
    if (!binary) {
      double value = Numbers.parse(word());
      if (Double.isNaN(value)) {
        throw new EOFException();
      }
      return value;
    }
    return switch (type) {
      case "int" -> integer();
      case "float" -> Float.intBitsToFloat(integer());
      case "double" ->
          Double.longBitsToDouble(swapped ? in.readLong() : Long.reverseBytes(in.readLong()));
      default -> in.readUnsignedByte();
    };
  }

  private int integer() throws IOException {
    return swapped ? in.readInt() : Integer.reverseBytes(in.readInt());
  }

  /** Passes over comments. */
  private String word() throws IOException {
    String word = text();
    while (word.startsWith("#")) {
      word = text();
    }
    return word;
  }

  private String text() throws IOException {
    int next = in.readUnsignedByte();
    while (!binary && next <= ' ') {
      next = in.readUnsignedByte();
    }
    ByteArrayOutputStream word = new ByteArrayOutputStream();
    int end = binary ? 0 : next == '"' || next == '#' ? next : ' ';
    if (end > ' ') {
      word.write(new byte[] {'#'}, 0, end == '#' ? 1 : 0);
      next = in.readUnsignedByte();
    }
    for (; end == ' ' ? next > ' ' : next != end; next = in.read()) {
      if (word.size() == LONGEST_WORD || next < 0) {
        throw new EOFException();
      }
      word.write(next);
    }
    return TextEncoding.decode(word.toByteArray(), word.size());
  }
}
