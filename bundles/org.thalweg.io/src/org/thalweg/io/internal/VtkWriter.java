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
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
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

  private static final int HEXAHEDRON = 12;
  private static final int HIDDEN_CELL = 32;

  @Override
  public List<String> extensions() {
    return List.of("vtk");
  }

  @Override
  public boolean keepsFrames() {
    return true;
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
    if (lines.isEmpty() && dataset instanceof Grid grid && grid.frame().isPresent()) {
      writeHexahedra(grid.shape(), data);
      writeArrays(grid.properties(), data, monitor);
    } else if (lines.isEmpty() && dataset instanceof Grid grid) {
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

  /**
   * Each cell has corners of its own, since faults part them. ParaView hides those marked as
   * ghosts.
   */
  private static void writeHexahedra(Frame frame, DataOutputStream data) throws IOException {
    GridSize size = frame.size();
    data.writeBytes(
        "DATASET UNSTRUCTURED_GRID\nFIELD grid 1\n" + VtkCorners.DIMENSIONS + " 1 3 int\n");
    for (int axis = 0; axis < 3; axis++) {
      data.writeInt(size.along(axis));
    }
    data.writeBytes("\nPOINTS " + 8L * size.cells() + " double\n");
    double[] corners = new double[24];
    for (int cell = 0; cell < size.cells(); cell++) {
      frame.corners(cell, corners);
      for (double coordinate : corners) {
        data.writeDouble(coordinate);
      }
    }
    data.writeBytes("\nCELLS " + size.cells() + " " + 9L * size.cells() + "\n");
    for (int cell = 0; cell < size.cells(); cell++) {
      data.writeInt(8);
      for (int corner :
          frame.isMirrored()
              ? new int[] {0, 2, 3, 1, 4, 6, 7, 5}
              : new int[] {0, 1, 3, 2, 4, 5, 7, 6}) {
        data.writeInt(8 * cell + corner);
      }
    }
    data.writeBytes("\nCELL_TYPES " + size.cells() + "\n");
    for (int cell = 0; cell < size.cells(); cell++) {
      data.writeInt(HEXAHEDRON);
    }
    data.writeBytes(
        "\nCELL_DATA "
            + size.cells()
            + "\nFIELD hidden 1\n"
            + VtkCorners.GHOSTS
            + " 1 "
            + size.cells()
            + " unsigned_char\n");
    for (int cell = 0; cell < size.cells(); cell++) {
      data.write(frame.isActive(cell) ? 0 : HIDDEN_CELL);
    }
    data.write('\n');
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
