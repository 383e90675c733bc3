package org.thalweg.core.geometry;

import java.util.function.IntUnaryOperator;
import org.thalweg.core.data.Vector3;

/** A step between cells or nodes. */
public record Offset(int x, int y, int z) {
  /** The step with the given length along axes 0, 1 and 2, which are asked in that order. */
  public static Offset of(IntUnaryOperator length) {
    return new Offset(length.applyAsInt(0), length.applyAsInt(1), length.applyAsInt(2));
  }

  /** A step along one axis only. */
  public static Offset along(int axis, int length) {
    return of(other -> other == axis ? length : 0);
  }

  /** The step along axis 0, 1 or 2. */
  public int along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Offset times(Offset spacing) {
    return new Offset(x * spacing.x, y * spacing.y, z * spacing.z);
  }

  /** The nearest multiple of a step along each axis, other than no offset at all. */
  public static Offset near(Vector3 exact, Offset step) {
    double x = exact.x() / step.x;
    double y = exact.y() / step.y;
    double z = exact.z() / step.z;
    double scale = Math.max(1, 1 / Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))));
    return new Offset(
        step.x * rounded(x * scale), step.y * rounded(y * scale), step.z * rounded(z * scale));
  }

  /** Halves go away from zero, so that opposite offsets stay opposite. */
  private static int rounded(double value) {
    return (int) (value + Math.copySign(0.5, value));
  }
}
