package org.thalweg.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/** Reads Surfer's grids: text, and the binary forms of versions 6 and 7. */
@Component
public final class SurferReader implements FormatReader {
  @Override
  public String name() {
    return "Surfer";
  }

  private static boolean is(Source source, String mark) throws IOException {
    return source.startsWith(mark.getBytes(StandardCharsets.US_ASCII));
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return is(source, "DSBB") || is(source, "DSRB") || source.head().matches("(?s)DSAA\\s.*")
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    String name = source.name();
    boolean binary = is(source, "DSBB") || is(source, "DSRB");
    try (InputStream in = binary ? source.open() : source.openText()) {
      if (is(source, "DSRB")) {
        return sections(in, name);
      }
      in.skipNBytes(4);
      NumberScanner scanner = new NumberScanner(in, name);
      ByteBuffer stored = binary ? take(in, 52) : ByteBuffer.allocate(0);
      double[] head =
          binary
              ? IntStream.range(0, 8)
                  .mapToDouble(i -> i < 2 ? stored.getShort() : stored.getDouble())
                  .toArray()
              : Rasters.numbers(scanner, 8, name);
      GridSize size = Rasters.size(head[0], head[1], name);
      ByteBuffer floats = take(in, binary ? 4L * size.cells() : 0);
      double[] values =
          binary
              ? IntStream.range(0, size.cells())
                  .mapToDouble(i -> Rasters.shortest(floats.getFloat()))
                  .toArray()
              : Rasters.numbers(scanner, size.cells(), name);
      if (!binary) {
        Rasters.requireEnd(scanner, name);
      }
      return Rasters.surface(
          size,
          new double[] {
            head[2],
            head[4],
            (head[3] - head[2]) / (size.nx() - 1),
            (head[5] - head[4]) / (size.ny() - 1),
            0
          },
          values,
          name);
    }
  }

  private static Grid sections(InputStream in, String source) throws IOException {
    ByteBuffer grid = ByteBuffer.allocate(0);
    while (true) {
      ByteBuffer section = take(in, 8);
      String tag = new String(section.array(), 0, 4, StandardCharsets.US_ASCII);
      if (tag.equals("DATA") && grid.capacity() >= 72) {
        GridSize size = Rasters.size(grid.getInt(4), grid.getInt(0), source);
        double blank = grid.getDouble(64);
        ByteBuffer data = take(in, 8L * size.cells());
        double[] values =
            IntStream.range(0, size.cells())
                .mapToDouble(i -> data.getDouble())
                .map(value -> value == blank ? Double.NaN : value)
                .toArray();
        return Rasters.surface(
            size,
            new double[] {
              grid.getDouble(8),
              grid.getDouble(16),
              grid.getDouble(24),
              grid.getDouble(32),
              grid.getDouble(56)
            },
            values,
            source);
      }
      ByteBuffer body = take(in, section.getInt(4));
      grid = tag.equals("GRID") ? body : grid;
    }
  }

  private static ByteBuffer take(InputStream in, long count) throws IOException {
    byte[] bytes = in.readNBytes((int) Math.max(0, Math.min(Integer.MAX_VALUE - 8, count)));
    if (bytes.length != count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
