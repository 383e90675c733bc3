package org.thalweg.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.io.files.StoredType;

/**
 * A whole realization as bytes, exactly, with a checksum. Only the release that wrote it reads it.
 */
final class RealizationFile {
  private static final int BLOCK = 1 << 16;
  private static final int LONGEST_RUN = 255;

  private RealizationFile() {}

  static void write(Realization realization, OutputStream file) throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(file, new CRC32());
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, BLOCK));
    write(realization.properties(), out);
    out.writeInt(realization.extras().size());
    for (Map.Entry<String, List<Property>> extra : realization.extras().entrySet()) {
      out.writeUTF(extra.getKey());
      write(extra.getValue(), out);
    }
    byte[] traces = TraceFile.text(realization.traces()).getBytes(StandardCharsets.UTF_8);
    out.writeInt(traces.length);
    out.write(traces);
    Optional<PointSet> vertices = realization.lines().map(Polylines::vertices);
    out.writeInt(vertices.map(points -> points.coordinates().size()).orElse(0));
    write(vertices.map(PointSet::columns).orElse(List.of()), out);
    out.flush();
    new DataOutputStream(file).writeLong(checked.getChecksum().getValue());
  }

  /** Facies go as runs of equal values, and measurements one by one. */
  private static void write(List<Property> properties, DataOutputStream out) throws IOException {
    out.writeInt(properties.size());
    for (Property property : properties) {
      int size = property.size();
      boolean inRuns = property.bytes() == size;
      out.writeUTF(property.name());
      StoredType.write(property.type(), out);
      out.writeInt(size);
      out.writeBoolean(inRuns);
      ByteBuffer block = ByteBuffer.allocate(BLOCK);
      for (int start = 0; start < size; ) {
        start = inRuns ? putRuns(property, start, block) : putValues(property, start, block);
        out.write(block.array(), 0, block.position());
        block.clear();
      }
    }
  }

  /** Fills a block from a cell on, and returns the cell that the next block starts at. */
  private static int putValues(Property property, int from, ByteBuffer block) {
    int end = Math.min(property.size(), from + BLOCK / Double.BYTES);
    for (int cell = from; cell < end; cell++) {
      block.putDouble(property.value(cell));
    }
    return end;
  }

  private static int putRuns(Property property, int from, ByteBuffer block) {
    int end = from;
    while (end < property.size() && block.remaining() > Double.BYTES) {
      int start = end;
      int last = Math.min(property.size(), start + LONGEST_RUN);
      long bits = Double.doubleToRawLongBits(property.value(start));
      do {
        end++;
      } while (end < last && Double.doubleToRawLongBits(property.value(end)) == bits);
      block.putLong(bits).put((byte) (end - start));
    }
    return end;
  }

  /** Throws {@link IOException} if the file is not as it was written. */
  static Realization read(Path file) throws IOException {
    requireChecksum(file);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BLOCK))) {
      List<Property> properties = properties(in);
      Map<String, List<Property>> extras = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        extras.put(in.readUTF(), properties(in));
      }
      List<Trace> traces =
          TraceFile.parse(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
      int axes = in.readInt();
      List<Property> columns = properties(in);
      return new Realization(
          properties,
          extras,
          traces,
          axes == 0
              ? Optional.empty()
              : Optional.of(new Polylines(PointSet.ofColumns(axes, columns))));
    }
  }

  private static void requireChecksum(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        CheckedInputStream checked = new CheckedInputStream(in, new CRC32())) {
      long length = Files.size(file) - Long.BYTES;
      checked.skipNBytes(length);
      // A file of zeros, as a power cut may leave, would otherwise pass if it had no content.
      if (length <= 0 || checked.getChecksum().getValue() != new DataInputStream(in).readLong()) {
        throw new IOException("its checksum differs");
      }
    }
  }

  private static List<Property> properties(DataInputStream in) throws IOException {
    List<Property> properties = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Property.Builder values = new Property.Builder(in.readUTF());
      PropertyType type = StoredType.read(in);
      int size = in.readInt();
      boolean inRuns = in.readBoolean();
      for (int filled = 0; filled < size; ) {
        double value = in.readDouble();
        for (int end = filled + (inRuns ? in.readUnsignedByte() : 1); filled < end; filled++) {
          values.add(value);
        }
      }
      properties.add(values.build().as(type));
    }
    return properties;
  }
}
