package org.thalweg.field.internal;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;

/** The rectangle of columns that a new grid takes on the map. */
final class Footprint {
  private static final int CELLS_ACROSS = 100;
  private static final int LAYERS_ROUND_WELLS = 20;

  final double azimuth;
  final double[] sides = new double[2];

  /** One layer of the columns. */
  final Frame flat;

  private final List<Vector3> logged = new ArrayList<>();
  private final Optional<Path2D> boundary;

  Footprint(Arguments arguments, Monitor monitor) {
    arguments.find(MakeGrid.WELLS).ifPresent(this::addLogged);
    Optional<PointSet> corners =
        arguments.find(MakeGrid.BOUNDARY).map(input -> (PointSet) input.dataset());
    boundary = corners.map(Footprint::polygons);
    List<Vector3> covered =
        corners
            .map(points -> IntStream.range(0, points.size()).mapToObj(points::position).toList())
            .orElseGet(
                () -> logged.isEmpty() ? defined(arguments.get(MakeGrid.SURFACES).get(0)) : logged);
    monitor.checkCancelled();
    azimuth = arguments.get(MakeGrid.ROTATION).orElseGet(() -> tightest(covered));
    double[][] spans = spans(covered, azimuth);
    double longest = Math.max(spans[0][1] - spans[0][0], spans[1][1] - spans[1][0]);
    List<Double> given =
        arguments
            .find(MakeGrid.CELL_SIZE)
            .orElse(List.of(longest > 0 ? Numbers.round(longest / CELLS_ACROSS, 1) : 1));
    double[] first = new double[2];
    int[] counts = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      sides[axis] = given.get(Math.min(axis, given.size() - 1));
      double margin =
          corners.isPresent() || logged.isEmpty()
              ? 0
              : arguments.find(MakeGrid.MARGIN).orElse(Math.max(sides[axis], longest / 20));
      // Cells lie on multiples of their size, except that those of surfaces keep within them.
      boolean within = corners.isEmpty() && logged.isEmpty();
      double low =
          within
              ? spans[axis][0]
              : Math.floor((spans[axis][0] - margin) / sides[axis]) * sides[axis];
      double cells = (spans[axis][1] + margin - low) / sides[axis];
      counts[axis] =
          (int)
              Math.min(
                  1e9, Math.max(1, within ? Math.floor(cells + 1e-6) : Math.ceil(cells - 1e-9)));
      first[axis] = low + sides[axis] / 2;
    }
    double sin = StrictMath.sin(Math.toRadians(azimuth));
    double cos = StrictMath.cos(Math.toRadians(azimuth));
    flat =
        Frame.of(
            new GridGeometry(
                new GridSize(counts[0], counts[1], 1),
                new Vector3(first[0] * cos + first[1] * sin, first[1] * cos - first[0] * sin, 0),
                new Vector3(sides[0], sides[1], 1)),
            azimuth);
  }

  /** Rows with a log's value, or else all; with both ends of each interval. */
  private void addLogged(Input wells) {
    PointSet points = (PointSet) wells.dataset();
    // A zone log runs all the way up the hole.
    List<Property> logs =
        wells.values().stream()
            .filter(log -> !log.name().matches("(?i)zone.*|inc.*|az.*"))
            .toList();
    IntPredicate known =
        row ->
            logs.stream().anyMatch(log -> !Double.isNaN(log.value(row)) || !log.texts().isEmpty());
    boolean any = IntStream.range(0, points.size()).anyMatch(known);
    IntStream.range(0, points.size())
        .filter(row -> !any || known.test(row))
        .forEach(
            row -> {
              Vector3 at = points.position(row);
              double half =
                  wells
                      .intervals()
                      .map(lengths -> lengths.value(row) / 2)
                      .filter(Double::isFinite)
                      .orElse(0.0);
              logged.add(new Vector3(at.x(), at.y(), at.z() - half));
              logged.add(new Vector3(at.x(), at.y(), at.z() + half));
            });
  }

  private static List<Vector3> defined(Input surface) {
    Grid grid = surface.grid();
    Property values = surface.property();
    List<Vector3> nodes =
        IntStream.range(0, values.size())
            .filter(node -> !Double.isNaN(values.value(node)))
            .mapToObj(grid::centre)
            .toList();
    if (nodes.isEmpty()) {
      throw new InputException(
          MakeGrid.SURFACES.key(), surface.source() + " has no value; export it again");
    }
    return nodes;
  }

  private static Path2D polygons(PointSet corners) {
    Polylines lines = new Polylines(corners);
    Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (int line = 0; line < lines.count(); line++) {
      shape.moveTo(
          lines.vertices().x().value(lines.start(line)),
          lines.vertices().y().value(lines.start(line)));
      for (int vertex = lines.start(line) + 1; vertex < lines.start(line + 1); vertex++) {
        shape.lineTo(lines.vertices().x().value(vertex), lines.vertices().y().value(vertex));
      }
      shape.closePath();
    }
    return shape;
  }

  /** The least and the most coordinate along each axis of a grid that is turned so. */
  private static double[][] spans(List<Vector3> points, double azimuth) {
    double sin = StrictMath.sin(Math.toRadians(azimuth));
    double cos = StrictMath.cos(Math.toRadians(azimuth));
    return Stream.<ToDoubleFunction<Vector3>>of(
            at -> at.x() * cos - at.y() * sin, at -> at.x() * sin + at.y() * cos)
        .map(along -> points.stream().mapToDouble(along).summaryStatistics())
        .map(range -> new double[] {range.getMin(), range.getMax()})
        .toArray(double[][]::new);
  }

  private static double tightest(List<Vector3> points) {
    Map<Integer, Double> areas =
        new TreeMap<>(
            Comparator.<Integer>comparingInt(Math::abs).thenComparing(Comparator.naturalOrder()));
    for (int degrees = -44; degrees <= 45; degrees++) {
      double[][] spans = spans(points, degrees);
      areas.put(degrees, (spans[0][1] - spans[0][0]) * (spans[1][1] - spans[1][0]));
    }
    return Collections.min(areas.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  boolean isInside(int column) {
    return boundary
        .map(shape -> shape.contains(flat.centre(column).x(), flat.centre(column).y()))
        .orElse(true);
  }

  /** Flat layers from the deepest sample to the highest. */
  Frame roundWells(Arguments arguments) {
    DoubleSummaryStatistics range = logged.stream().mapToDouble(Vector3::z).summaryStatistics();
    double height = range.getMax() - range.getMin();
    Optional<Double> stated =
        arguments.find(MakeGrid.CELL_SIZE).filter(all -> all.size() == 3).map(all -> all.get(2));
    Optional<Integer> count = arguments.find(MakeGrid.LAYERS).map(all -> all.get(0));
    double thickness =
        stated.orElse(
            height == 0
                ? 1
                : count
                    .map(layers -> height / layers)
                    .orElse(Numbers.round(height / LAYERS_ROUND_WELLS, 1)));
    double top =
        height == 0
            ? range.getMax() + thickness / 2
            : count.isPresent()
                ? range.getMax()
                : Math.ceil(range.getMax() / thickness) * thickness;
    int layers =
        count.orElse(
            (int) Math.min(1e9, Math.max(1, Math.ceil((top - range.getMin()) / thickness - 1e-9))));
    Vector3 first = flat.centre(0);
    GridSize size = new GridSize(flat.size().nx(), flat.size().ny(), layers);
    Memory.require(4.0 * size.cells(), "a " + size + " grid", "give a larger cell-size");
    return Frame.of(
        new GridGeometry(
            size,
            new Vector3(first.x(), first.y(), top - (layers - 0.5) * thickness),
            new Vector3(sides[0], sides[1], thickness)),
        azimuth);
  }
}
