package org.thalweg.report.picture;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;

/** A part of the world with its faces along the axes. */
public record Box(Vector3 low, Vector3 high) {
  static Vector3 vector(IntToDoubleFunction component) {
    return new Vector3(
        component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
  }

  public static Box of(GridGeometry grid) {
    Vector3 low = vector(axis -> grid.origin().along(axis) - grid.cellSize().along(axis) / 2);
    return new Box(
        low,
        vector(axis -> low.along(axis) + grid.size().along(axis) * grid.cellSize().along(axis)));
  }

  double extent(int axis) {
    return high.along(axis) - low.along(axis);
  }

  double middle(int axis) {
    return low.along(axis) + extent(axis) / 2;
  }

  /**
   * The box around both if they overlap and are of a like size, so that linked views agree; else
   * this one.
   */
  public Box sharedWith(Box other) {
    boolean overlap =
        IntStream.range(0, 3)
            .allMatch(
                axis ->
                    low.along(axis) < other.high.along(axis)
                        && other.low.along(axis) < high.along(axis)
                        && Math.abs(Math.log(extent(axis) / other.extent(axis))) < Math.log(3));
    return overlap
        ? new Box(
            vector(axis -> Math.min(low.along(axis), other.low.along(axis))),
            vector(axis -> Math.max(high.along(axis), other.high.along(axis))))
        : this;
  }

  /** A whole number that makes a thin reservoir about a quarter as tall as it is wide. */
  public int fittingExaggeration() {
    return (int) Math.max(1, Numbers.round(Math.max(extent(0), extent(1)) / 4 / extent(2), 1));
  }
}
