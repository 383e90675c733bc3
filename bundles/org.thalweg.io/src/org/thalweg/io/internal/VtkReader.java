package org.thalweg.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;
import org.thalweg.structure.DeckWriter;

/**
 * Reads structured grids in VTK's legacy format. Values at points make a cell around each point;
 * values of cells lie between the points.
 */
@Component
public final class VtkReader implements FormatReader {
  private static final byte[] MARK = "# vtk DataFile".getBytes(StandardCharsets.US_ASCII);

  @Override
  public String name() {
    return "legacy VTK";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.startsWith(MARK) || source.head().matches("(?is)\\s*# vtk DataFile.*")
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    try (InputStream in =
        source.startsWith(MARK) ? source.open() : new BufferedInputStream(source.openText())) {
      return new Reading(new VtkScanner(in, source.name()), source.name(), monitor).grid();
    }
  }

  private static final class Reading {
    private final VtkScanner in;
    private final String source;
    private final Monitor monitor;
    private final MissingValues missing = new MissingValues();
    private final List<Property> ofPoints = new ArrayList<>();
    private final List<Property> ofCells = new ArrayList<>();
    private final double[] origin = new double[3];
    private final double[] spacing = {1, 1, 1};
    private Optional<GridSize> points = Optional.empty();

    /**
     * The list that arrays now go to, and their length. At first they describe the whole dataset,
     * and are dropped.
     */
    private List<Property> arrays = new ArrayList<>();

    private int length = -1;
    private int lastComponents;
    private List<Property> places = List.of();
    private Optional<GridSize> hexahedra = Optional.empty();
    private final Map<Integer, Property> uneven = new HashMap<>();
    private final List<Property> ofWhole = arrays;

    Reading(VtkScanner in, String source, Monitor monitor) {
      this.in = in;
      this.source = source;
      this.monitor = monitor;
    }

    Grid grid() throws IOException {
      for (String word = in.word(); !word.isEmpty(); word = in.word()) {
        section(word.toUpperCase(Locale.ROOT));
      }
      missing.warn(source, monitor);
      if (ofCells.isEmpty() && ofPoints.isEmpty()) {
        throw in.error("it has no values");
      }
      boolean cells = !ofCells.isEmpty();
      if (cells && !ofPoints.isEmpty()) {
        monitor.warn(
            source + " has values of both cells and points; only those of the cells are read");
      }
      GridSize size = size(cells);
      if (!places.isEmpty() || !uneven.isEmpty()) {
        return framed(size, cells);
      }
      Vector3 cell = new Vector3(spacing[0], spacing[1], spacing[2]);
      GridGeometry atPoints =
          GslibHeader.stated(
              source,
              () -> new GridGeometry(size, new Vector3(origin[0], origin[1], origin[2]), cell));
      if (!cells) {
        return new Grid(atPoints, ofPoints);
      }
      Vector3 moved = GslibHeader.shift(atPoints.origin(), cell, 1);
      IntToDoubleFunction centre =
          axis -> size(false).along(axis) > 1 ? moved.along(axis) : origin[axis];
      return new Grid(
          new GridGeometry(
              size,
              new Vector3(
                  centre.applyAsDouble(0), centre.applyAsDouble(1), centre.applyAsDouble(2)),
              cell),
          ofCells);
    }

    private Grid framed(GridSize size, boolean cells) {
      GridSize nodes = size(false);
      if (!cells
          || hexahedra.isEmpty() && nodes.nz() == 1 && !places.isEmpty()
          || !places.isEmpty()
              && places.get(0).size()
                  != (hexahedra.isPresent() ? 8L * size.cells() : nodes.cells())) {
        throw new InputException(
            source
                + " is irregular, and lacks values in solid cells; in ParaView, apply Point Data To"
                + " Cell Data, or Resample To Image");
      }
      boolean downwards =
          hexahedra.isEmpty()
              && !places.isEmpty()
              && places.get(2).value(0) > places.get(2).value(nodes.cells() - 1);
      IntUnaryOperator stored = cell -> downwards ? DeckWriter.flipped(size, cell) : cell;
      Frame all =
          VtkCorners.frame(
              size,
              (cell, corner, axis) -> {
                IntUnaryOperator index =
                    along ->
                        size.coordinate(stored.applyAsInt(cell), along)
                            + ((corner ^ (downwards ? 4 : 0)) >> along & 1);
                if (places.isEmpty()) {
                  Property listed = uneven.get(axis);
                  return listed != null
                      ? listed.value(index.applyAsInt(axis))
                      : origin[axis] + spacing[axis] * index.applyAsInt(axis);
                }
                return places
                    .get(axis)
                    .value(
                        hexahedra.isPresent()
                            ? 8 * cell + corner
                            : nodes.index(
                                index.applyAsInt(0), index.applyAsInt(1), index.applyAsInt(2)));
              },
              source,
              monitor);
      int[] rows = IntStream.range(0, size.cells()).map(stored).toArray();
      Optional<Property> ghosts =
          ofCells.stream().filter(column -> column.name().equals(VtkCorners.GHOSTS)).findFirst();
      ghosts.ifPresent(ofCells::remove);
      return all.where(cell -> ghosts.isEmpty() || ghosts.get().value(rows[cell]) == 0)
          .grid(ofCells.stream().map(column -> column.rows(rows)).toList());
    }

    /** An unstructured grid is read only if Thalweg wrote it, with its counts of cells. */
    private void points() throws IOException {
      int count = in.count();
      places = array("", in.rest(), 3, count);
      if (points.isEmpty()) {
        double[] counts =
            ofWhole.stream()
                .filter(array -> array.name().equals(VtkCorners.DIMENSIONS) && array.size() == 3)
                .findFirst()
                .orElseThrow(() -> notStructured("UNSTRUCTURED_GRID"))
                .toArray();
        hexahedra = Optional.of(GslibHeader.stated(source, () -> GslibHeader.size(counts)));
        points = hexahedra;
      }
    }

    private GridSize size(boolean cells) {
      if (hexahedra.isPresent()) {
        return hexahedra.get();
      }
      GridSize size = points.orElseThrow(() -> in.error("it has no DIMENSIONS"));
      return cells
          ? new GridSize(
              Math.max(1, size.nx() - 1), Math.max(1, size.ny() - 1), Math.max(1, size.nz() - 1))
          : size;
    }

    private void section(String keyword) throws IOException {
      switch (keyword) {
        case "DATASET" -> requireRegular(in.word().toUpperCase(Locale.ROOT));
        case "DIMENSIONS" -> {
          double[] counts = {in.count(), in.count(), in.count()};
          if (points.isPresent()) {
            throw in.error("it has DIMENSIONS twice");
          }
          points = Optional.of(GslibHeader.stated(source, () -> GslibHeader.size(counts)));
        }
        case "ORIGIN" -> Arrays.setAll(origin, in.vector()::along);
        case "SPACING", "ASPECT_RATIO" -> Arrays.setAll(spacing, in.vector()::along);
        case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
            coordinates(keyword.charAt(0) - 'X');
        case "POINT_DATA", "CELL_DATA" -> {
          arrays = keyword.equals("CELL_DATA") ? ofCells : ofPoints;
          length = in.count();
          if (length != size(arrays == ofCells).cells()) {
            throw in.error(
                "%s is %s, and its DIMENSIONS ask for %s"
                    .formatted(keyword, length, size(arrays == ofCells).cells()));
          }
        }
        case "POINTS" -> points();
        case "CELLS", "CELL_TYPES" -> {
          int count = in.count();
          count = keyword.equals("CELLS") ? in.count() : count;
          in.rest();
          array("", "int", 1, count);
        }
        case "METADATA" -> metadata();
        case "FIELD" -> field();
        default -> attribute(keyword);
      }
    }

    /** It ends with an empty line, but a component without a name is one too. */
    private void metadata() throws IOException {
      in.rest();
      for (String line = in.rest(); !line.isEmpty(); line = in.rest()) {
        for (int i = 0; line.equals("COMPONENT_NAMES") && i < lastComponents; i++) {
          in.rest();
        }
      }
    }

    private void requireRegular(String kind) {
      if (!kind.matches("STRUCTURED_POINTS|(RECTILINEAR|(UN)?STRUCTURED)_GRID")) {
        throw notStructured(kind);
      }
    }

    private InputException notStructured(String kind) {
      return new InputException(
          "%s is a VTK %s, and only structured grids are read; in ParaView, save it as CSV, or apply Resample To Image first"
              .formatted(source, kind.replaceAll("\\W", "")));
    }

    private void coordinates(int axis) throws IOException {
      int count = in.count();
      Property at = array("", in.rest(), 1, count).get(0);
      if (count != size(false).along(axis)) {
        throw in.error("its coordinates do not fit its DIMENSIONS");
      }
      origin[axis] = at.value(0);
      spacing[axis] =
          count == 1 ? 1 : Numbers.round((at.value(count - 1) - at.value(0)) / (count - 1), 7);
      if (IntStream.range(0, count)
          .anyMatch(i -> !(Math.abs((at.value(i) - origin[axis]) / spacing[axis] - i) < 0.02))) {
        uneven.put(axis, at);
      }
    }

    private void field() throws IOException {
      in.word();
      for (int left = in.count(); left > 0; left--) {
        String name = in.word();
        if (name.equals("METADATA")) {
          section(name);
          name = in.word();
        }
        if (!name.equals("NULL_ARRAY")) {
          int components = in.count();
          int tuples = in.count();
          keep(array(name, in.rest(), components, tuples));
        }
      }
    }

    private void attribute(String keyword) throws IOException {
      String[] words = (in.rest() + " 1 1 1").strip().split("\\s+");
      switch (keyword) {
        case "SCALARS" -> {
          in.skipLookupTable();
          keep(array(words[0], words[1], in.count(Numbers.parse(words[2])), length));
        }
        case "VECTORS", "NORMALS" -> keep(array(words[0], words[1], 3, length));
        case "TENSORS" -> keep(array(words[0], words[1], 9, length));
        case "TENSORS6" -> keep(array(words[0], words[1], 6, length));
        case "GLOBAL_IDS", "PEDIGREE_IDS" -> array(words[0], words[1], 1, length);
        case "TEXTURE_COORDINATES" ->
            array(words[0], words[2], in.count(Numbers.parse(words[1])), length);
        case "LOOKUP_TABLE" ->
            array(words[0], "unsigned_char", 4, in.count(Numbers.parse(words[1])));
        case "COLOR_SCALARS" ->
            keep(array(words[0], "colour", in.count(Numbers.parse(words[1])), length));
        default -> throw in.error("it has '" + keyword + "' where a keyword belongs");
      }
    }

    private void keep(List<Property> columns) {
      if (length >= 0 && columns.get(0).size() != length) {
        throw in.error(
            "the array '" + columns.get(0).name() + "' does not have " + length + " values");
      }
      arrays.addAll(columns);
    }

    /** A column for each component. */
    private List<Property> array(String escaped, String type, int components, int tuples)
        throws IOException {
      if (tuples < 0) {
        throw in.error("it has values before POINT_DATA or CELL_DATA");
      }
      GridValues.requireRoom(
          new GridSize(Math.max(1, Math.min(GridSize.MOST_CELLS, tuples)), 1, 1),
          components,
          source);
      lastComponents = components;
      String name =
          URLDecoder.decode(
              escaped.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
              StandardCharsets.UTF_8);
      List<Property.Builder> columns =
          IntStream.rangeClosed(1, components)
              .mapToObj(i -> new Property.Builder(components == 1 ? name : name + "_" + i))
              .toList();
      for (long i = 0; i < (long) tuples * components; i++) {
        if (i % (1 << 16) == 0) {
          monitor.checkCancelled();
        }
        double value = in.value(type, i);
        columns.get((int) (i % components)).add(name.isEmpty() ? value : missing.filter(value));
      }
      return columns.stream().map(Property.Builder::build).toList();
    }
  }
}
