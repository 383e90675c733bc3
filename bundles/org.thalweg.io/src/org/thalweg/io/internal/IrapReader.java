package org.thalweg.io.internal;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/** Reads Irap classic surfaces, text or binary. They may be rotated. */
@Component
public final class IrapReader implements FormatReader {
  private static final byte[] MARK = {0, 0, 0, 32, -1, -1, -4, 28};
  private static final double UNDEFINED = 9999900;

  @Override
  public String name() {
    return "an Irap surface";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.startsWith(MARK) || source.head().matches("(?s)\\s*-996\\s+\\d+\\s.*")
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    if (source.startsWith(MARK)) {
      try (DataInputStream in = new DataInputStream(source.open())) {
        return binary(in, source.name());
      } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
        throw new EOFException();
      }
    }
    try (InputStream in = source.openText()) {
      NumberScanner scanner = new NumberScanner(in, source.name());
      double[] head = Rasters.numbers(scanner, 19, source.name());
      GridSize size = Rasters.size(head[8], head[1], source.name());
      double[] values = Rasters.numbers(scanner, size.cells(), source.name());
      Rasters.requireEnd(scanner, source.name());
      Arrays.setAll(values, i -> values[i] >= UNDEFINED ? Double.NaN : values[i]);
      return Rasters.surface(
          size,
          place(head[4], head[6], head[2], head[3], Arrays.copyOfRange(head, 9, 12)),
          values,
          source.name());
    }
  }

  /**
   * The turn is the angle, and then x and y of its pivot. A pivot of zeros means the first node.
   */
  private static double[] place(double x, double y, double dx, double dy, double[] turn) {
    double east = turn[1] == 0 && turn[2] == 0 ? 0 : x - turn[1];
    double north = turn[1] == 0 && turn[2] == 0 ? 0 : y - turn[2];
    double sin = StrictMath.sin(Math.toRadians(turn[0]));
    double shrink = StrictMath.cos(Math.toRadians(turn[0])) - 1;
    return new double[] {
      x + east * shrink - north * sin, y + east * sin + north * shrink, dx, dy, turn[0]
    };
  }

  private static Grid binary(DataInputStream in, String source) throws IOException {
    ByteBuffer first = FortranRecords.next(in);
    ByteBuffer second = FortranRecords.next(in);
    FortranRecords.next(in);
    GridSize size = Rasters.size(second.getInt(0), first.getInt(4), source);
    double[] values = new double[size.cells()];
    ByteBuffer record = ByteBuffer.allocate(0);
    for (int i = 0; i < values.length; i++) {
      record = record.hasRemaining() ? record : FortranRecords.next(in);
      values[i] = Rasters.shortest(record.getFloat());
      values[i] = values[i] == UNDEFINED ? Double.NaN : values[i];
    }
    return Rasters.surface(
        size,
        place(
            first.getFloat(8),
            first.getFloat(16),
            first.getFloat(24),
            first.getFloat(28),
            new double[] {second.getFloat(4), second.getFloat(8), second.getFloat(12)}),
        values,
        source);
  }
}
