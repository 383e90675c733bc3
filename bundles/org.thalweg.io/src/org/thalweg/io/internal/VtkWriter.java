package org.thalweg.io.internal;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.io.FormatWriter;

/**
 * Writes VTK's legacy binary format, for ParaView: a grid as cells, and lines or points as
 * polydata.
 */
@Component
public final class VtkWriter implements FormatWriter {
  /** VTK reads no longer a word. */
  private static final int LONGEST_NAME = 240;

  @Override
  public List<String> extensions() {
    return List.of("vtk");
  }

  @Override
  public boolean keepsLines() {
    return true;
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    DataOutputStream data = new DataOutputStream(new BufferedOutputStream(out));
    data.writeBytes("# vtk DataFile Version 3.0\nThalweg\nBINARY\n");
    Optional<Polylines> lines = Polylines.in(dataset);
    if (lines.isEmpty() && dataset instanceof Grid grid) {
      GridGeometry place = grid.geometry();
      data.writeBytes(
          "DATASET STRUCTURED_POINTS\nDIMENSIONS "
              + triple(axis -> grid.size().along(axis) + 1)
              + "\nORIGIN "
              + triple(axis -> place.origin().along(axis) - place.cellSize().along(axis) / 2)
              + "\nSPACING "
              + triple(place.cellSize()::along)
              + "\nCELL_DATA "
              + grid.size().cells()
              + "\n");
      writeArrays(grid.properties(), data, monitor);
    } else {
      PointSet points = lines.map(Polylines::vertices).orElseGet(() -> (PointSet) dataset);
      writeShapes(points, lines, data);
      writeArrays(points.properties(), data, monitor);
    }
    data.flush();
  }

  private static String triple(IntToDoubleFunction byAxis) {
    return IntStream.range(0, 3)
        .mapToDouble(byAxis)
        .mapToObj(Numbers::format)
        .collect(Collectors.joining(" "));
  }

  private static void writeShapes(PointSet points, Optional<Polylines> lines, DataOutputStream data)
      throws IOException {
    data.writeBytes("DATASET POLYDATA\nPOINTS " + points.size() + " double\n");
    for (int i = 0; i < 3 * points.size(); i++) {
      data.writeDouble(points.position(i / 3).along(i % 3));
    }
    int shapes = lines.map(Polylines::count).orElse(points.size());
    IntUnaryOperator start = shape -> lines.map(all -> all.start(shape)).orElse(shape);
    data.writeBytes(
        (lines.isPresent() ? "\nLINES " : "\nVERTICES ")
            + shapes
            + " "
            + (shapes + points.size())
            + "\n");
    for (int shape = 0; shape < shapes; shape++) {
      int end = start.applyAsInt(shape + 1);
      data.writeInt(end - start.applyAsInt(shape));
      for (int point = start.applyAsInt(shape); point < end; point++) {
        data.writeInt(point);
      }
    }
    data.writeBytes("\nPOINT_DATA " + points.size() + "\n");
  }

  /** As a field, since VTK by default reads only the first of several scalars. */
  private static void writeArrays(List<Property> columns, DataOutputStream data, Monitor monitor)
      throws IOException {
    data.writeBytes("FIELD values " + columns.size() + "\n");
    Set<String> names = new HashSet<>();
    for (Property column : columns) {
      monitor.checkCancelled();
      PropertySummary summary = PropertySummary.of(column);
      boolean codes = summary.categorical() && summary.missing() == 0;
      String name = escaped(column.name());
      while (!names.add(name)) {
        name += "_";
      }
      data.writeBytes(name + " 1 " + column.size() + (codes ? " int\n" : " double\n"));
      for (int i = 0; i < column.size(); i++) {
        if (codes) {
          data.writeInt((int) column.value(i));
        } else {
          data.writeDouble(column.value(i));
        }
      }
      data.write('\n');
    }
  }

  private static String escaped(String name) {
    StringBuilder word = new StringBuilder();
    for (byte letter : (name.isEmpty() ? "value" : name).getBytes(StandardCharsets.UTF_8)) {
      if (word.length() < LONGEST_NAME) {
        word.append(
            letter > ' ' && letter < 127 && letter != '%' && letter != '"'
                ? Character.toString(letter)
                : "%%%02X".formatted(letter));
      }
    }
    return word.toString();
  }
}
