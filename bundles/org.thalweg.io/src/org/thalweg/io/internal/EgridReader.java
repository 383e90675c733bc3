package org.thalweg.io.internal;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/** Reads Eclipse's EGRID, and its text form FEGRID. Local refinements are left out. */
@Component
public final class EgridReader implements FormatReader {
  private static final byte[] MARK = "\0\0\0\020FILEHEAD".getBytes(StandardCharsets.US_ASCII);

  @Override
  public String name() {
    return "EGRID";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.startsWith(MARK) || source.head().stripLeading().startsWith("'FILEHEAD'")
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    Map<String, double[]> arrays = new HashMap<>();
    Map<String, List<String>> texts = new HashMap<>();
    boolean binary = source.startsWith(MARK);
    try (InputStream in = binary ? source.open() : source.openText()) {
      DataInputStream data = new DataInputStream(in);
      DeckScanner words = new DeckScanner(in, source.name(), comment -> {});
      while (!arrays.containsKey("ENDGRID")) {
        monitor.checkCancelled();
        if (binary) {
          readArray(data, arrays, texts, source.name());
        } else {
          readArray(words, arrays, texts);
        }
      }
    }
    double[] head = arrays.getOrDefault("GRIDHEAD", new double[0]);
    if (head.length < 27 || head[0] != 1 || head[26] != 0) {
      throw new InputException(source.name() + " holds no Cartesian corner-point grid; export one");
    }
    GridSize size =
        GslibHeader.stated(source.name(), () -> GslibHeader.size(Arrays.copyOfRange(head, 1, 4)));
    return new EclipseGrid(size, arrays, texts, source.name()).frame(monitor).grid(List.of());
  }

  private static double[] room(double count, String source) throws IOException {
    if (!(count >= 0 && count <= 8.0 * Frame.MOST_CELLS)) {
      throw new EOFException();
    }
    Memory.require(8 * count, source, "use a smaller grid");
    return new double[(int) count];
  }

  private static void readArray(
      DataInputStream data,
      Map<String, double[]> arrays,
      Map<String, List<String>> texts,
      String source)
      throws IOException {
    ByteBuffer header = FortranRecords.next(data);
    if (header.remaining() != 16) {
      throw new EOFException();
    }
    String name = new String(header.array(), 0, 8, StandardCharsets.ISO_8859_1).strip();
    String type = new String(header.array(), 12, 4, StandardCharsets.ISO_8859_1);
    int bytes =
        type.matches("C0\\d\\d")
            ? Math.max(1, Integer.parseInt(type.substring(1)))
            : type.matches("CHAR|DOUB") ? 8 : 4;
    double[] values = room(header.getInt(8), source);
    ByteBuffer record = ByteBuffer.allocate(0);
    for (int i = 0; i < values.length; i++) {
      record = record.hasRemaining() ? record : FortranRecords.next(data);
      if (record.remaining() < bytes) {
        throw new EOFException();
      } else if (type.startsWith("C")) {
        byte[] text = new byte[bytes];
        record.get(text);
        texts
            .computeIfAbsent(name, any -> new ArrayList<>())
            .add(new String(text, StandardCharsets.ISO_8859_1).strip());
      } else {
        values[i] =
            bytes == 8
                ? record.getDouble()
                : type.equals("REAL") ? (double) record.getFloat() : (double) record.getInt();
      }
    }
    arrays.put(name, values);
  }

  private static void readArray(
      DeckScanner words, Map<String, double[]> arrays, Map<String, List<String>> texts)
      throws IOException {
    String name = next(words).text();
    double[] values = room(next(words).isNumber() ? words.value : -1, words.source);
    boolean numbers = next(words).text().matches("INTE|REAL|DOUB");
    for (int i = 0; i < values.length; i++) {
      if (!next(words).isNumber() && numbers) {
        throw words.error(
            "has '" + words.text() + "' where a number belongs; export the grid again");
      } else if (!numbers) {
        texts.computeIfAbsent(name, any -> new ArrayList<>()).add(words.text());
      }
      values[i] = words.value;
    }
    arrays.put(name, values);
  }

  private static DeckScanner next(DeckScanner words) throws IOException {
    if (!words.next()) {
      throw new EOFException();
    }
    return words;
  }
}
