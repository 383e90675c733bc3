package org.thalweg.tools.internal.places;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** Closed lines on the map. One that lies wholly within another is a hole in it. Immutable. */
public final class Polygons {
  public static final Parameter<Input> KEY =
      new Parameter<>(
          "polygons",
          "Polygons",
          ValueType.input(DatasetKind.POINTS),
          "Outlines on the map: lines, or the vertices of one in order. An outline within another"
              + " is a hole.");

  private record Ring(
      double[] xs, double[] ys, double west, double east, double south, double north) {
    /** By the number of edges that a ray to the east crosses. */
    boolean contains(double x, double y) {
      if (x < west || x > east || y < south || y > north) {
        return false;
      }
      boolean inside = false;
      for (int to = 0, from = xs.length - 1; to < xs.length; from = to++) {
        inside ^=
            ys[to] > y != ys[from] > y
                && x < xs[to] + (y - ys[to]) / (ys[from] - ys[to]) * (xs[from] - xs[to]);
      }
      return inside;
    }

    boolean encloses(Ring other) {
      return this != other
          && IntStream.range(0, other.xs.length)
              .allMatch(vertex -> contains(other.xs[vertex], other.ys[vertex]));
    }
  }

  private final List<Ring> rings = new ArrayList<>();

  /** For each ring, how many others enclose it. */
  private final int[] depths;

  /** Throws {@link InputException} if a line cannot enclose anything. */
  public Polygons(Input input) {
    PointSet points = (PointSet) input.dataset();
    Polylines lines = new Polylines(points);
    for (int line = 0; line < lines.count(); line++) {
      double[] xs =
          IntStream.range(lines.start(line), lines.start(line + 1))
              .mapToDouble(points.x()::value)
              .toArray();
      double[] ys =
          IntStream.range(lines.start(line), lines.start(line + 1))
              .mapToDouble(points.y()::value)
              .toArray();
      if (xs.length < 3) {
        throw new InputException(
            "line %s of %s has %s vertices; give each polygon at least 3"
                .formatted(line + 1, input.source(), xs.length));
      }
      rings.add(
          new Ring(
              xs, ys, StatUtils.min(xs), StatUtils.max(xs), StatUtils.min(ys), StatUtils.max(ys)));
    }
    depths =
        rings.stream()
            .mapToInt(ring -> (int) rings.stream().filter(other -> other.encloses(ring)).count())
            .toArray();
  }

  /**
   * The number of the line around a place, from 1; 0 outside all, and in a hole. The first of two
   * that overlap counts.
   */
  public int at(Vector3 place) {
    int innermost = -1;
    for (int ring = 0; ring < depths.length; ring++) {
      if ((innermost < 0 || depths[ring] > depths[innermost])
          && rings.get(ring).contains(place.x(), place.y())) {
        innermost = ring;
      }
    }
    return innermost < 0 || depths[innermost] % 2 == 1 ? 0 : innermost + 1;
  }
}
