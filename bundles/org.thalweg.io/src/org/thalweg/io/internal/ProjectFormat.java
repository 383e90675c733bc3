package org.thalweg.io.internal;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.Source;
import org.thalweg.io.files.Correction;
import org.thalweg.io.files.StoredType;

/**
 * The format of a project's datasets. Unlike text it keeps every value and name exactly, has a
 * checksum, and loads a 3D realization while a slider moves. docs/formats.md gives its layout.
 */
@Component
public final class ProjectFormat implements FormatReader, FormatWriter {
  private static final byte[] MARK = "THALWEG\0".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 2;

  /** In place of the number of coordinates: a grid whose frame follows its columns. */
  private static final int FRAMED = 4;

  private static final int BUFFER_BYTES = 1 << 16;

  @Override
  public String name() {
    return "Thalweg's own format";
  }

  @Override
  public List<String> extensions() {
    return List.of("thalweg");
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.startsWith(MARK) ? Recognition.CERTAIN : Recognition.NO;
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    out.write(MARK);
    out.write(VERSION);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      DeflaterOutputStream packed = new DeflaterOutputStream(out, deflater, BUFFER_BYTES);
      DataOutputStream data = new DataOutputStream(new BufferedOutputStream(packed, BUFFER_BYTES));
      writeBody(dataset, data, monitor);
      data.flush();
      packed.finish();
    } finally {
      deflater.end();
    }
  }

  @Override
  public boolean keepsLines() {
    return true;
  }

  @Override
  public boolean keepsFrames() {
    return true;
  }

  @Override
  public boolean keepsText() {
    return true;
  }

  @Override
  public boolean keepsTypes() {
    return true;
  }

  private static void writeBody(Dataset dataset, DataOutputStream data, Monitor monitor)
      throws IOException {
    Optional<Polylines> lines = dataset instanceof Grid grid ? grid.lines() : Optional.empty();
    if (dataset instanceof PointSet points) {
      data.writeByte(points.coordinates().size());
      data.writeInt(points.size());
    } else if (dataset instanceof Grid grid) {
      data.writeByte(lines.isPresent() ? 1 : grid.frame().isPresent() ? FRAMED : 0);
      for (int axis = 0; axis < 3; axis++) {
        data.writeInt(grid.size().along(axis));
        data.writeDouble(grid.geometry().origin().along(axis));
        data.writeDouble(grid.geometry().cellSize().along(axis));
      }
    }
    List<Property> columns = Correction.columns(dataset);
    data.writeInt(columns.size());
    for (Property column : columns) {
      monitor.checkCancelled();
      writeColumn(column, data);
    }
    if (lines.isPresent()) {
      writeBody(lines.get().vertices(), data, monitor);
    } else if (dataset instanceof Grid grid && grid.frame().isPresent()) {
      StoredFrame.write(grid.shape(), data);
    }
  }

  private static void writeColumn(Property column, DataOutputStream data) throws IOException {
    data.writeUTF(column.name());
    StoredType.write(column.type(), data);
    data.writeBoolean(!column.texts().isEmpty());
    if (!column.texts().isEmpty()) {
      for (String text : column.texts()) {
        data.writeUTF(text);
      }
      return;
    }
    int[] codes =
        PropertySummary.of(column).counts().keySet().stream().mapToInt(Integer::intValue).toArray();
    data.writeByte(codes.length);
    for (int code : codes) {
      data.writeInt(code);
    }
    Facies facies = new Facies(codes);
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    for (int i = 0; i < column.size(); i++) {
      if (codes.length > 0) {
        buffer.put(facies.indexOf(column.value(i)));
      } else {
        buffer.putDouble(column.value(i));
      }
      if (!buffer.hasRemaining() || i == column.size() - 1) {
        data.write(buffer.array(), 0, buffer.position());
        buffer.clear();
      }
    }
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    try (InputStream in = source.open()) {
      in.skipNBytes(MARK.length);
      int version = in.read();
      if (version > VERSION) {
        throw new InputException(
            "%s has format %s, and this Thalweg reads formats up to %s; use a newer Thalweg"
                .formatted(source.name(), version, VERSION));
      }
      try (DataInputStream data = new DataInputStream(new InflaterInputStream(in))) {
        Dataset dataset = new Reading(data, version, source.name(), monitor).body();
        // Reaching the end is what verifies the checksum.
        requireSound(data.read() < 0);
        return dataset;
      }
    }
  }

  private record Reading(DataInputStream data, int version, String source, Monitor monitor) {
    Dataset body() throws IOException {
      int coordinates = data.readByte();
      if (coordinates == 0 || coordinates == 1 || coordinates == FRAMED) {
        double[][] axes = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
          axes[axis] = new double[] {data.readInt(), data.readDouble(), data.readDouble()};
          requireSound(axes[axis][0] > 0 && axes[axis][2] > 0);
        }
        requireSound(axes[0][0] * axes[1][0] * axes[2][0] <= GridSize.MOST_CELLS);
        GridSize size = new GridSize((int) axes[0][0], (int) axes[1][0], (int) axes[2][0]);
        List<Property> columns = columns(size.cells());
        if (coordinates == FRAMED) {
          return StoredFrame.read(size, data).grid(columns);
        }
        return new Grid(
            new GridGeometry(
                size,
                new Vector3(axes[0][1], axes[1][1], axes[2][1]),
                new Vector3(axes[0][2], axes[1][2], axes[2][2])),
            columns,
            coordinates == 0
                ? Optional.empty()
                : Optional.of(new Polylines(points(data.readByte()))));
      }
      return points(coordinates);
    }

    private PointSet points(int coordinates) throws IOException {
      int points = data.readInt();
      requireSound(points >= 0 && (coordinates == 2 || coordinates == 3));
      List<Property> columns = columns(points);
      requireSound(columns.size() >= coordinates);
      return PointSet.ofColumns(coordinates, columns);
    }

    private List<Property> columns(int size) throws IOException {
      List<Property> columns = new ArrayList<>();
      for (int left = data.readInt(); left > 0; left--) {
        monitor.checkCancelled();
        String name = data.readUTF();
        if (version < 2) {
          // Format 1 has no types, so they are inferred as for any other file.
          columns.add(numbers(name, size).untyped());
        } else {
          PropertyType type = StoredType.read(data);
          columns.add((data.readBoolean() ? texts(name, size) : numbers(name, size)).as(type));
        }
      }
      return columns;
    }

    private Property texts(String name, int size) throws IOException {
      Memory.require(24.0 * size, source, "use a smaller file");
      Map<String, String> seen = new HashMap<>();
      List<String> texts = new ArrayList<>();
      while (texts.size() < size) {
        texts.add(seen.computeIfAbsent(StoredType.text(data), text -> text));
      }
      return Property.ofTexts(name, texts);
    }

    private Property numbers(String name, int size) throws IOException {
      int[] codes = new int[data.readUnsignedByte()];
      for (int i = 0; i < codes.length; i++) {
        codes[i] = data.readInt();
      }
      Memory.require(
          (double) size * (codes.length > 0 ? 1 : Double.BYTES), source, "use a smaller file");
      if (codes.length == 0) {
        return Property.of(name, readDoubles(data, size));
      }
      byte[] indices = new byte[size];
      data.readFully(indices);
      return Property.ofCategories(name, indices, codes);
    }
  }

  static double[] readDoubles(DataInputStream data, int size) throws IOException {
    double[] values = new double[size];
    byte[] bytes = new byte[BUFFER_BYTES];
    for (int done = 0; done < size; done += BUFFER_BYTES / Double.BYTES) {
      int count = Math.min(size - done, BUFFER_BYTES / Double.BYTES);
      data.readFully(bytes, 0, count * Double.BYTES);
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(values, done, count);
    }
    return values;
  }

  private static void requireSound(boolean sound) throws ZipException {
    if (!sound) {
      throw new ZipException("not a dataset");
    }
  }
}
