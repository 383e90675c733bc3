package org.thalweg.io.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/**
 * Reads SGeMS's binary grids, masked grids and point sets. A region becomes a column of 0 and 1.
 */
@Component
public final class SgemsReader implements FormatReader {
  static final int MARK = 0xB211175D;
  static final int VERSION = 100;
  private static final int LONGEST_NAME = 1 << 12;

  @Override
  public String name() {
    return "SGeMS";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.startsWith(ByteBuffer.allocate(Integer.BYTES).putInt(MARK).array())
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    try (DataInputStream in = new DataInputStream(source.open())) {
      return new Reading(in, source.name(), monitor).object();
    }
  }

  private static final class Reading {
    private final DataInputStream in;
    private final String source;
    private final Monitor monitor;
    private final MissingValues missing = new MissingValues(MissingValues.WRITTEN);

    /** The cells or points, and those of them that have no values in the file. */
    private int nodes;

    private final BitSet inactive = new BitSet();

    Reading(DataInputStream in, String source, Monitor monitor) {
      this.in = in;
      this.source = source;
      this.monitor = monitor;
    }

    Dataset object() throws IOException {
      in.readInt();
      String type = text();
      text();
      if (in.readInt() < VERSION || !Set.of("Cgrid", "Masked_grid", "Point_set").contains(type)) {
        throw new InputException(
            "%s is an SGeMS object of a kind or version that cannot be read; export it from SGeMS as GSLIB"
                .formatted(source));
      }
      return type.equals("Point_set") ? points() : grid(type.equals("Masked_grid"));
    }

    private Grid grid(boolean masked) throws IOException {
      int active = masked ? count() : 0;
      double[] counts = {count(), count(), count()};
      Vector3 cell = new Vector3(decimal(), decimal(), decimal());
      Vector3 origin = new Vector3(decimal(), decimal(), decimal());
      GridGeometry geometry =
          GslibHeader.stated(
              source, () -> new GridGeometry(GslibHeader.size(counts), origin, cell));
      nodes = geometry.size().cells();
      Memory.require(nodes, source, "check its size");
      for (int node = 0; masked && node < nodes; node++) {
        inactive.set(node, !in.readBoolean());
      }
      require(!masked || active == nodes - inactive.cardinality());
      return new Grid(geometry, columns(names()));
    }

    private PointSet points() throws IOException {
      nodes = count();
      List<String> names = names();
      Memory.require(3.0 * Double.BYTES * nodes, source, "check its size");
      double[][] places = new double[3][nodes];
      for (long i = 0; i < 3L * nodes; i++) {
        places[(int) (i % 3)][(int) (i / 3)] = decimal();
      }
      return new PointSet(
          Property.of("X", places[0]),
          Property.of("Y", places[1]),
          Property.of("Z", places[2]),
          columns(names));
    }

    private List<Property> columns(List<String> names) throws IOException {
      List<Property> columns = new ArrayList<>();
      for (String name : names) {
        columns.add(column(name, () -> missing.filter(in.readFloat())));
      }
      missing.warn(source, monitor);
      // Blocks have no length, so nothing after an unknown one can be found.
      in.mark(1);
      if (in.read() >= 0) {
        in.reset();
        for (String name : text().equals("RegionBlock") ? names() : List.<String>of()) {
          columns.add(column(Input.REGION + name, () -> in.readBoolean() ? 1 : 0));
        }
      }
      return columns;
    }

    private interface Value {
      double next() throws IOException;
    }

    private Property column(String name, Value value) throws IOException {
      monitor.checkCancelled();
      Memory.require(nodes + GridValues.BYTES_PER_COLUMN, source, "check its size");
      Property.Builder column = new Property.Builder(name);
      for (int node = 0; node < nodes; node++) {
        column.add(inactive.get(node) ? Double.NaN : value.next());
      }
      return column.build();
    }

    private List<String> names() throws IOException {
      int count = count();
      require(count < GridValues.MOST_COLUMNS);
      List<String> names = new ArrayList<>();
      while (names.size() < count) {
        names.add(text());
      }
      return names;
    }

    /** The shortest decimal that the float stands for, so that 0.1 stays 0.1. */
    private double decimal() throws IOException {
      float value = in.readFloat();
      require(Float.isFinite(value));
      return Math.abs(value) > 1e5 ? value : Double.parseDouble(Float.toString(value));
    }

    private int count() throws IOException {
      int count = in.readInt();
      require(count >= 0);
      return count;
    }

    private String text() throws IOException {
      // Qt writes a missing string with a length of -1.
      int length = in.readInt();
      require(length >= -1 && length <= LONGEST_NAME);
      byte[] bytes = new byte[Math.max(0, length)];
      in.readFully(bytes);
      return TextEncoding.decode(bytes, Math.max(0, length - 1));
    }

    private void require(boolean sound) {
      if (!sound) {
        throw new InputException(source + " is a damaged SGeMS file; copy it again, as binary");
      }
    }
  }
}
