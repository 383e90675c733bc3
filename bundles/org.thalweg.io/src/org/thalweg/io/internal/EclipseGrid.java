package org.thalweg.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.structure.DeckWriter;

/** Turns Eclipse's arrays, whose depths and layers run downwards, into a frame. */
record EclipseGrid(
    GridSize size, Map<String, double[]> arrays, Map<String, List<String>> texts, String source) {
  private static final Map<String, String> UNITS =
      Map.of("METRES", "m", "METERS", "m", "FEET", "ft", "CM", "cm");

  /** The position in ZCORN of a cell's corner. */
  static int inZcorn(GridSize size, int cell, int corner) {
    return 2 * size.coordinate(cell, 0)
        + (corner & 1)
        + 2 * size.nx() * (2 * size.coordinate(cell, 1) + (corner >> 1 & 1))
        + 4
            * size.nx()
            * size.ny()
            * (2 * (size.nz() - 1 - size.coordinate(cell, 2)) + 1 - (corner >> 2));
  }

  boolean hasGeometry() {
    return Stream.of("COORD", "ZCORN", "DX", "DXV").anyMatch(arrays::containsKey);
  }

  private String word(String keyword, int position) {
    return texts.getOrDefault(keyword, List.of()).stream()
        .skip(position)
        .findFirst()
        .orElse("")
        .toUpperCase(Locale.ROOT);
  }

  private double[] array(String keyword, long count) {
    double[] values = arrays.get(keyword);
    if (values == null) {
      throw new InputException(
          "%s has no %s; export the whole grid, or read the deck that includes it"
              .formatted(source, keyword));
    } else if (values.length != count
        || DoubleStream.of(values).anyMatch(value -> !(Math.abs(value) < 1e30))) {
      throw new InputException(
          "%s: %s needs %s numbers for a %s grid; export the grid again"
              .formatted(source, keyword, count, size));
    }
    return values;
  }

  Frame frame(Monitor monitor) {
    String own = UNITS.getOrDefault(word("GRIDUNIT", 0), UNITS.getOrDefault(word("FIELD", 0), ""));
    String unit =
        arrays.containsKey("MAPAXES") ? UNITS.getOrDefault(word("MAPUNITS", 0), own) : own;
    double scale = own.isEmpty() ? 1 : metres(own) / metres(unit);
    if (scale != 1) {
      monitor.note(
          "%s: the grid is converted from %s to the map's %s, depths too"
              .formatted(source, own, unit));
    }
    double[] corners = Frame.newCorners(size);
    double[] pillars =
        arrays.containsKey("COORD") || arrays.containsKey("ZCORN")
            ? cornerPoints(corners)
            : blocks(corners);
    Arrays.setAll(corners, i -> -scale * corners[i] + 0.0);
    Arrays.setAll(pillars, i -> (i % 3 == 2 ? -scale : scale) * pillars[i] + 0.0);
    if (arrays.containsKey("MAPAXES") && !word("GRIDUNIT", 1).equals("MAP")) {
      toMap(pillars, array("MAPAXES", 6));
    }
    Frame frame = new Frame(size, pillars, corners).withUnit(unit);
    double[] active = arrays.containsKey("ACTNUM") ? array("ACTNUM", size.cells()) : new double[0];
    return frame.where(cell -> active.length == 0 || active[DeckWriter.flipped(size, cell)] != 0);
  }

  private static double metres(String unit) {
    return Heading.Unit.valueOf(unit.toUpperCase(Locale.ROOT)).metres;
  }

  /** Fills in the corners' depths, and returns the pillars. */
  private double[] cornerPoints(double[] corners) {
    double[] depths = array("ZCORN", corners.length);
    for (int cell = 0; cell < size.cells(); cell++) {
      int first = inZcorn(size, cell, 4);
      for (int corner = 0; corner < 8; corner++) {
        corners[8 * cell + corner] =
            depths[
                first
                    + (corner & 1)
                    + (corner & 2) * size.nx()
                    + (4 - (corner & 4)) * size.nx() * size.ny()];
      }
    }
    return array("COORD", 6L * (size.nx() + 1) * (size.ny() + 1)).clone();
  }

  private double[] blocks(double[] corners) {
    int plan = size.nx() * size.ny();
    double[][] faces = {new double[size.nx() + 1], new double[size.ny() + 1]};
    for (int axis = 0; axis < 2; axis++) {
      int along = axis;
      IntToDoubleFunction side = sides(axis);
      int stride = axis == 0 ? 1 : size.nx();
      IntStream.range(0, size.along(axis))
          .forEach(i -> faces[along][i + 1] = faces[along][i] + side.applyAsDouble(i * stride));
      if (IntStream.range(0, size.cells())
          .anyMatch(
              cell ->
                  side.applyAsDouble(cell)
                      != side.applyAsDouble(size.coordinate(cell, along) * stride))) {
        throw new InputException(
            "%s: D%s differs within a row of cells, so they have no common sides; export the grid with corner points"
                .formatted(source, "XY".charAt(axis)));
      }
    }
    double[] tops = arrays.getOrDefault("TOPS", new double[0]);
    if (tops.length < plan || DoubleStream.of(tops).limit(plan).anyMatch(Double::isNaN)) {
      throw new InputException(source + " has no TOPS for its first layer; add them");
    }
    IntToDoubleFunction thickness = sides(2);
    for (int index = 0; index < size.cells(); index++) {
      int cell = DeckWriter.flipped(size, index);
      double top =
          index < tops.length && !Double.isNaN(tops[index])
              ? tops[index]
              : corners[8 * (cell + plan)];
      Arrays.fill(corners, 8 * cell, 8 * cell + 4, top + thickness.applyAsDouble(index));
      Arrays.fill(corners, 8 * cell + 4, 8 * cell + 8, top);
    }
    double[] pillars = new double[6 * faces[0].length * faces[1].length];
    Arrays.setAll(
        pillars,
        i ->
            i % 3 == 0
                ? faces[0][i / 6 % faces[0].length]
                : i % 3 == 1 ? faces[1][i / 6 / faces[0].length] : i / 3 % 2);
    return pillars;
  }

  /** By a cell's position in the file. A list for one layer holds for those below it. */
  private IntToDoubleFunction sides(int axis) {
    String keyword = "D" + "XYZ".charAt(axis);
    if (arrays.containsKey(keyword + "V")) {
      double[] byIndex = array(keyword + "V", size.along(axis));
      return cell -> byIndex[size.coordinate(cell, axis)];
    }
    int plan = size.nx() * size.ny();
    double[] values =
        array(
            keyword,
            arrays.getOrDefault(keyword, new double[0]).length == plan ? plan : size.cells());
    return cell -> values[cell % values.length];
  }

  /** The axes may mirror the map. */
  private void toMap(double[] pillars, double[] axes) {
    double xLength = Math.hypot(axes[4] - axes[2], axes[5] - axes[3]);
    double yLength = Math.hypot(axes[0] - axes[2], axes[1] - axes[3]);
    if (xLength == 0 || yLength == 0) {
      if (DoubleStream.of(axes).allMatch(value -> value == 0)) {
        return;
      }
      throw new InputException(
          source + ": two points of MAPAXES coincide; correct them, or remove the keyword");
    }
    for (int i = 0; i < pillars.length; i += 3) {
      double x = pillars[i];
      double y = pillars[i + 1];
      pillars[i] =
          axes[2] + x * ((axes[4] - axes[2]) / xLength) + y * ((axes[0] - axes[2]) / yLength);
      pillars[i + 1] =
          axes[3] + x * ((axes[5] - axes[3]) / xLength) + y * ((axes[1] - axes[3]) / yLength);
    }
  }
}
