package org.thalweg.core.raster;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.geometry.Segment;

/** Draws lines on any grid: as channels if they have a width, and otherwise as fractures. */
public final class LineRaster {
  /** In degrees below the horizontal, towards {@link #DIP_AZIMUTH}. */
  public static final String DIP = "dip";

  public static final String DIP_AZIMUTH = "dip_azimuth";

  public static final Facies PARTS = new Facies(0, 1, 2, 3);

  private LineRaster() {}

  /** Each cell's code among {@link #PARTS}; a fracture is 1. */
  public static byte[] draw(
      Polylines lines, IntPredicate drawn, GridGeometry grid, Monitor monitor) {
    byte[] cells = new byte[grid.size().cells()];
    Optional<ChannelRaster> channels =
        lines.column(ChannelRaster.WIDTH).map(widths -> new ChannelRaster(grid));
    IntStream.range(0, lines.count())
        .filter(drawn)
        .forEach(
            line -> {
              monitor.checkCancelled();
              channels.ifPresentOrElse(
                  raster ->
                      raster.visit(
                          lines,
                          line,
                          (cell, part, distance) -> ChannelRaster.paint(cells, cell, part)),
                  () -> visitFracture(lines, line, grid, cell -> cells[cell] = 1));
            });
    return cells;
  }

  /** How far a fracture moves on the map for each unit of depth. */
  public static Vector3 slant(double dip, double dipAzimuth) {
    Vector3 down = Rotation.of(dipAzimuth, -dip, 0).major();
    return new Vector3(down.x() / -down.z(), down.y() / -down.z(), 1);
  }

  /**
   * Every cell that a fracture passes through, so that they join by their faces. Cells may repeat.
   */
  public static void visitFracture(Polylines lines, int line, GridGeometry grid, IntConsumer sink) {
    int first = lines.start(line);
    PointSet points = lines.vertices();
    ToDoubleBiFunction<String, Double> value =
        (name, absent) ->
            lines
                .column(name)
                .map(column -> column.value(first))
                .filter(Double::isFinite)
                .orElse(absent);
    double thickness =
        points.z() == null ? Double.NaN : value.applyAsDouble(ChannelRaster.THICKNESS, Double.NaN);
    Vector3 slant =
        Double.isNaN(thickness)
            ? Vector3.ZERO
            : slant(
                Math.max(1, value.applyAsDouble(DIP, 90.0)), value.applyAsDouble(DIP_AZIMUTH, 0.0));
    Vector3 cell = grid.cellSize();
    double[] sweeps = sweeps(slant, cell);
    for (int layer = 0; layer < grid.size().nz(); layer++) {
      double depth = points.position(first).z() - grid.origin().z() - layer * cell.z();
      for (int sweep = 0;
          sweep < sweeps.length && (Double.isNaN(thickness) || depth >= 0 && depth <= thickness);
          sweep++) {
        double at = depth + sweeps[sweep];
        int start = grid.size().index(0, 0, layer);
        for (int vertex = first; vertex + 1 < lines.start(line + 1); vertex++) {
          segment(points, vertex)
              .moved(at * slant.x(), at * slant.y())
              .within(Segment.across(grid))
              .ifPresent(inside -> walk(inside, grid, column -> sink.accept(start + column)));
        }
      }
    }
  }

  /** The depths about a layer's middle at which a fracture is drawn, as it may cross many cells. */
  public static double[] sweeps(Vector3 slant, Vector3 cell) {
    double across = Math.max(Math.abs(slant.x()) / cell.x(), Math.abs(slant.y()) / cell.y());
    int steps = (int) Math.min(1000, Math.ceil(2 * cell.z() * across));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> (steps == 0 ? 0 : step / (double) steps - 0.5) * cell.z())
        .toArray();
  }

  /** From a vertex to the next. */
  public static Segment segment(PointSet points, int vertex) {
    return new Segment(
        points.x().value(vertex),
        points.y().value(vertex),
        points.x().value(vertex + 1),
        points.y().value(vertex + 1));
  }

  private static void walk(Segment inside, GridGeometry grid, IntConsumer sink) {
    Segment box = Segment.across(grid);
    Vector3 cell = grid.cellSize();
    Segment path =
        new Segment(
            (inside.x0() - box.x0()) / cell.x(),
            (inside.y0() - box.y0()) / cell.y(),
            (inside.x1() - box.x0()) / cell.x(),
            (inside.y1() - box.y0()) / cell.y());
    int x = Math.min(grid.size().nx() - 1, (int) path.x0());
    int y = Math.min(grid.size().ny() - 1, (int) path.y0());
    int lastX = Math.min(grid.size().nx() - 1, (int) path.x1());
    int lastY = Math.min(grid.size().ny() - 1, (int) path.y1());
    sink.accept(grid.size().index(x, y, 0));
    while (x != lastX || y != lastY) {
      double nextX =
          x == lastX ? 2 : (x + (lastX > x ? 1 : 0) - path.x0()) / (path.x1() - path.x0());
      double nextY =
          y == lastY ? 2 : (y + (lastY > y ? 1 : 0) - path.y0()) / (path.y1() - path.y0());
      if (nextX <= nextY) {
        x += Integer.signum(lastX - x);
      } else {
        y += Integer.signum(lastY - y);
      }
      sink.accept(grid.size().index(x, y, 0));
    }
  }
}
