package org.thalweg.kriging;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;

/** An ellipsoid of ranges, which turns offsets into distances measured in ranges. */
public final class Anisotropy {
  private final Vector3 ranges;
  private final Vector3 angles;

  /** Each of the ellipsoid's axes divided by its range. */
  private final Vector3[] rows;

  /**
   * An infinite range means no variation along that axis.
   *
   * @param ranges along the major, medium and minor axes, in world units
   * @param angles azimuth, dip and rake, in degrees
   */
  public Anisotropy(Vector3 ranges, Vector3 angles) {
    this.ranges = ranges;
    this.angles = angles;
    Rotation axes = Rotation.of(angles.x(), angles.y(), angles.z());
    rows =
        new Vector3[] {
          over(axes.major(), ranges.x()),
          over(axes.medium(), ranges.y()),
          over(axes.minor(), ranges.z())
        };
  }

  private static Vector3 over(Vector3 axis, double range) {
    return new Vector3(axis.x() / range, axis.y() / range, axis.z() / range);
  }

  public Vector3 ranges() {
    return ranges;
  }

  public Vector3 angles() {
    return angles;
  }

  /** An offset's component along the ellipsoid's axis 0, 1 or 2, in ranges. */
  double component(int axis, double dx, double dy, double dz) {
    Vector3 row = rows[axis];
    return row.x() * dx + row.y() * dy + row.z() * dz;
  }

  double squaredDistance(double dx, double dy, double dz) {
    double u = component(0, dx, dy, dz);
    double v = component(1, dx, dy, dz);
    double w = component(2, dx, dy, dz);
    return u * u + v * v + w * w;
  }

  /** The range along the world's axis 0, 1 or 2. */
  double rangeAlong(int axis) {
    return 1 / Math.sqrt(squaredDistance(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0));
  }

  /** Whether distances within a grid grow along one direction at most. */
  boolean variesAlongOneLine(GridSize grid) {
    double[][] columns =
        IntStream.range(0, 3)
            .filter(axis -> grid.along(axis) > 1)
            .mapToObj(axis -> Stream.of(rows).mapToDouble(row -> row.along(axis)).toArray())
            .toArray(double[][]::new);
    if (columns.length < 2) {
      return true;
    }
    double[] singular =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(columns)).getSingularValues();
    return singular[1] <= 1e-9 * singular[0];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Anisotropy that
        && ranges.equals(that.ranges)
        && angles.equals(that.angles);
  }

  @Override
  public int hashCode() {
    return Objects.hash(ranges, angles);
  }
}
