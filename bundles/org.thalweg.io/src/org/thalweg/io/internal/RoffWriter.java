package org.thalweg.io.internal;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.io.FormatWriter;

/** Writes binary ROFF for RMS: the grid, its zones and its properties. */
@Component
public final class RoffWriter implements FormatWriter {
  @Override
  public List<String> extensions() {
    return List.of("roff");
  }

  @Override
  public boolean keepsFrames() {
    return true;
  }

  @Override
  public boolean keepsTypes() {
    return true;
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    if (!(dataset instanceof Grid grid)) {
      throw new InputException(
          "ROFF holds a grid, and these are scattered points; write them as .csv");
    }
    Frame frame = grid.shape();
    GridSize size = grid.size();
    Tags tags = new Tags(new DataOutputStream(new BufferedOutputStream(out, 1 << 16)));
    tags.words(
            "roff-bin",
            "#ROFF file#",
            "#Creator: Thalweg#",
            "tag",
            "filedata",
            "int",
            "byteswaptest")
        .integer(1)
        .words("char", "filetype", "grid", "endtag");
    tags.words("tag", "version", "int", "major")
        .integer(2)
        .words("int", "minor")
        .integer(0)
        .words("endtag", "tag", "dimensions");
    for (int axis = 0; axis < 3; axis++) {
      tags.words("int", "n" + "XYZ".charAt(axis)).integer(size.along(axis));
    }
    tags.words("endtag");
    writeGeometry(frame, tags);
    int[] order = new int[size.cells()];
    IntStream.range(0, order.length).forEach(cell -> order[RoffReader.inFile(size, cell)] = cell);
    tags.words("tag", "active")
        .array("bool", "data", order.length, i -> frame.isActive(order[i]) ? 1 : 0)
        .words("endtag");
    for (Property column : grid.properties()) {
      monitor.checkCancelled();
      tags.words("tag", "parameter", "char", "name", column.name());
      if (column.isCategorical()) {
        Map<Integer, String> names = new TreeMap<>(column.type().names());
        PropertySummary.of(column).counts().keySet().forEach(code -> names.putIfAbsent(code, ""));
        List<Integer> codes = List.copyOf(names.keySet());
        tags.texts("codeNames", names.values())
            .array("int", "codeValues", codes.size(), codes::get);
      }
      tags.array(
              column.isCategorical() ? "int" : "float",
              "data",
              order.length,
              i ->
                  Double.isNaN(column.value(order[i]))
                      ? RoffReader.UNDEFINED
                      : column.value(order[i]))
          .words("endtag");
    }
    tags.words("tag", "eof", "endtag").out.flush();
  }

  /** Single precision holds only the offsets from a corner. */
  private static void writeGeometry(Frame frame, Tags tags) throws IOException {
    GridSize size = frame.size();
    double[] origin =
        IntStream.range(0, 3).mapToDouble(axis -> (float) frame.low().along(axis)).toArray();
    tags.words("tag", "translate");
    for (int axis = 0; axis < 3; axis++) {
      tags.words("float", "xyz".charAt(axis) + "offset").real(origin[axis]);
    }
    tags.words("endtag", "tag", "scale", "float", "xscale")
        .real(1)
        .words("float", "yscale")
        .real(1)
        .words("float", "zscale")
        .real(-1)
        .words("endtag");
    List<Frame.Zone> zones = frame.zones();
    if (!zones.isEmpty()) {
      tags.words("tag", "subgrids")
          .array("int", "nLayers", zones.size(), i -> zones.get(i).layers())
          .words("endtag");
      // Readers pass over a tag that they do not know.
      tags.words("tag", "zonenames")
          .texts("names", zones.stream().map(Frame.Zone::name).toList())
          .words("endtag");
    }
    int pillars = (size.nx() + 1) * (size.ny() + 1);
    tags.words("tag", "cornerLines")
        .array(
            "float",
            "data",
            6 * pillars,
            i -> {
              int pillar = i / 6 / (size.ny() + 1) + (size.nx() + 1) * (i / 6 % (size.ny() + 1));
              // The ends of the grid, so that rounding does not tilt a pillar that was given by
              // near points.
              double z = i % 6 < 3 ? frame.low().z() : frame.high().z();
              return (i % 3 == 2 ? z : frame.onPillar(pillar, z, i % 3)) - origin[i % 3];
            })
        .words("endtag");
    byte[] splits = new byte[Math.multiplyExact(pillars, size.nz() + 1)];
    Property.Builder elevations = new Property.Builder("corners");
    for (int node = 0; node < splits.length; node++) {
      double[] around = around(frame, node);
      boolean stacked = Arrays.equals(around, 0, 4, around, 4, 8);
      splits[node] =
          (byte) (!stacked ? 8 : DoubleStream.of(around).distinct().count() == 1 ? 1 : 4);
      DoubleStream.of(around).limit(splits[node]).forEach(z -> elevations.add(z - origin[2]));
    }
    Property all = elevations.build();
    tags.words("tag", "zvalues")
        .array("byte", "splitEnz", splits.length, i -> splits[i])
        .array("float", "data", all.size(), all::value)
        .words("endtag");
  }

  /** A place outside the grid repeats its nearest neighbour. */
  private static double[] around(Frame frame, int node) {
    double[] around = new double[8];
    for (int place = 0; place < 8; place++) {
      for (int flip : new int[] {7, 3, 6, 5, 2, 1, 4, 0}) {
        int cell = RoffReader.cellAround(frame.size(), node, place ^ flip);
        around[place] = cell < 0 ? around[place] : frame.elevation(cell, 7 - (place ^ flip));
      }
    }
    return around;
  }

  private record Tags(DataOutputStream out) {
    Tags words(String... words) throws IOException {
      for (String word : words) {
        out.write((word.replace('\0', ' ') + '\0').getBytes(StandardCharsets.UTF_8));
      }
      return this;
    }

    Tags integer(int value) throws IOException {
      out.writeInt(Integer.reverseBytes(value));
      return this;
    }

    Tags real(double value) throws IOException {
      return integer(Float.floatToIntBits((float) value));
    }

    Tags texts(String key, Collection<String> texts) throws IOException {
      return words("array", "char", key).integer(texts.size()).words(texts.toArray(String[]::new));
    }

    Tags array(String type, String key, int count, IntToDoubleFunction values) throws IOException {
      words("array", type, key).integer(count);
      for (int i = 0; i < count; i++) {
        switch (type) {
          case "float" -> real(values.applyAsDouble(i));
          case "int" -> integer((int) values.applyAsDouble(i));
          default -> out.write((int) values.applyAsDouble(i));
        }
      }
      return this;
    }
  }
}
