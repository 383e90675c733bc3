package org.thalweg.stats;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/** Holds the direction and the width of bodies against those wanted, in plan view. */
final class LocalShapes {
  /** Bodies whose boundaries are less aligned than this have no direction to speak of. */
  static final double LEAST_ALIGNMENT = 0.2;

  /** Direction is measured in windows so many body widths across, which hold a bend or two. */
  private static final double WIDTHS_PER_WINDOW = 4;

  private static final int SMALLEST_WINDOW = 12;
  private static final double DEGREES_PER_CLASS = 15;
  private static final double LOG_WIDTH_PER_CLASS = 0.25;

  private final LocalTargets.Shapes shapes;
  private final GridGeometry grid;
  private final Facies facies;
  private final int body;
  private final int window;
  private final Patch ofImage = new Patch();
  private final double imageGap;

  LocalShapes(LocalTargets.Shapes shapes, FaciesImage image, int bodyCode, GridGeometry grid) {
    this.shapes = shapes;
    this.grid = grid;
    facies = image.facies();
    body = facies.indexOf(bodyCode);
    IntToDoubleFunction own = cell -> shapes.imageAzimuth();
    turned(image, own, cell -> List.of(ofImage));
    window =
        (int)
            Math.max(
                SMALLEST_WINDOW,
                WIDTHS_PER_WINDOW
                    * ofImage.width()
                    / Math.sqrt(grid.cellSize().x() * grid.cellSize().y()));
    Map<Integer, Patch> windows = new TreeMap<>();
    turned(image, own, cell -> List.of(windowOf(windows, image.size(), cell)));
    imageGap = meanDeparture(windows.values());
  }

  /** Adds each cell to some patches, turned so that its wanted direction is north. */
  private void turned(
      FaciesImage image, IntToDoubleFunction azimuth, IntFunction<List<Patch>> patches) {
    Slopes.visit(
        image,
        body,
        grid.cellSize(),
        (cell, inBody, east, north) -> {
          double wanted = Math.toRadians(azimuth.applyAsDouble(cell));
          if (!Double.isNaN(wanted)) {
            boolean flat = east == 0 && north == 0;
            double sin = flat ? 0 : FastMath.sin(wanted);
            double cos = flat ? 0 : FastMath.cos(wanted);
            for (Patch patch : patches.apply(cell)) {
              patch.addTurned(inBody, east, north, sin, cos);
            }
          }
        });
  }

  private Patch windowOf(Map<Integer, Patch> windows, GridSize size, int cell) {
    IntUnaryOperator place =
        axis ->
            size.coordinate(cell, axis) * Math.max(1, size.along(axis) / window) / size.along(axis);
    return windows.computeIfAbsent(
        place.applyAsInt(0) + size.nx() * place.applyAsInt(1), key -> new Patch());
  }

  private static double meanDeparture(Collection<Patch> windows) {
    return windows.stream()
            .filter(patch -> patch.boundary() > 0)
            .mapToDouble(patch -> patch.boundary() * Math.abs(patch.azimuth()))
            .sum()
        / windows.stream().mapToDouble(Patch::boundary).sum();
  }

  private boolean directed() {
    return ofImage.alignment() >= LEAST_ALIGNMENT;
  }

  void expect(Map<Measure, Curve> reference) {
    if (directed()) {
      reference.put(Statistic.DIRECTION_GAP.of(facies.code(body)), Curve.figure(imageGap));
    }
  }

  /** The cells of which about the same is wanted. */
  private record Group(Patch patch, DoubleSummaryStatistics wanted) {
    static Patch join(Map<Long, Group> groups, double key, double wanted) {
      Group group =
          groups.computeIfAbsent(
              Math.round(key), unseen -> new Group(new Patch(), new DoubleSummaryStatistics()));
      group.wanted.accept(wanted);
      return group.patch;
    }

    double target() {
      return wanted.getAverage();
    }
  }

  void measure(Property realization, Map<Measure, Curve> found) {
    Map<Integer, Patch> windows = new TreeMap<>();
    Map<Long, Group> directions = new TreeMap<>();
    Map<Long, Group> widths = new TreeMap<>();
    turned(
        FaciesImage.of(grid.size(), realization, facies),
        shapes.azimuth(),
        cell -> {
          double azimuth = (shapes.azimuth().applyAsDouble(cell) % 180 + 180) % 180;
          double width = shapes.width().applyAsDouble(cell);
          return List.of(
              windowOf(windows, grid.size(), cell),
              Group.join(directions, azimuth / DEGREES_PER_CLASS, azimuth),
              Group.join(widths, FastMath.log(width) / LOG_WIDTH_PER_CLASS, width));
        });
    if (widths.isEmpty()) {
      return;
    }
    int code = facies.code(body);
    if (directed()) {
      found.put(
          Statistic.DIRECTION.of(code),
          curve(directions, group -> group.target() + group.patch().azimuth()));
      found.put(Statistic.DIRECTION_GAP.of(code), Curve.figure(meanDeparture(windows.values())));
    }
    ToDoubleFunction<Group> factor = group -> group.patch().chord() / ofImage.chord();
    found.put(Statistic.WIDTH.of(code), curve(widths, factor));
    List<Group> measured =
        widths.values().stream().filter(group -> factor.applyAsDouble(group) > 0).toList();
    found.put(
        Statistic.WIDTH_GAP.of(code),
        Curve.figure(
            measured.stream()
                    .mapToDouble(
                        group ->
                            group.patch().cells()
                                * Math.abs(factor.applyAsDouble(group) / group.target() - 1))
                    .sum()
                / measured.stream().mapToDouble(group -> group.patch().cells()).sum()));
  }

  private static Curve curve(Map<Long, Group> groups, ToDoubleFunction<Group> reached) {
    return new Curve(
        groups.values().stream().mapToDouble(Group::target).toArray(),
        groups.values().stream().mapToDouble(reached).toArray());
  }
}
