package org.thalweg.constraints;

import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;

/**
 * Carries an offset in the grid to the offset in the image that stands for it: Caers and Zhang's
 * rotation and affinity, undone.
 *
 * @param x the row that gives the image's x, in cells, from an offset in cells
 */
public record Transform(Vector3 x, Vector3 y, Vector3 z) {
  public static final Transform NONE =
      new Transform(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

  /**
   * Angles are true ones in the world, whatever the shape of a cell.
   *
   * @param angles the turn clockwise, then dip and rake about the bodies' own direction
   * @param factors the stretch along the image's axes
   */
  public static Transform of(double imageAzimuth, Vector3 angles, Vector3 factors, Vector3 cell) {
    Rotation from = Rotation.of(imageAzimuth, 0, 0);
    Rotation to = Rotation.of(imageAzimuth + angles.x(), angles.y(), angles.z());
    Vector3[] rows = new Vector3[3];
    for (int row = 0; row < 3; row++) {
      double[] entries = new double[3];
      for (int column = 0; column < 3; column++) {
        double turned =
            from.major().along(row) * to.major().along(column)
                + from.medium().along(row) * to.medium().along(column)
                + from.minor().along(row) * to.minor().along(column);
        entries[column] = turned * cell.along(column) / cell.along(row) / factors.along(row);
      }
      rows[row] = new Vector3(entries[0], entries[1], entries[2]);
    }
    return new Transform(rows[0], rows[1], rows[2]);
  }

  public Vector3 inImage(Offset offset) {
    return new Vector3(dot(x, offset), dot(y, offset), dot(z, offset));
  }

  /** The direction in the grid, clockwise from north, of what runs this way in the image. */
  double azimuthInGrid(double imageAzimuth, Vector3 cell) {
    Vector3 way = Rotation.of(imageAzimuth, 0, 0).major();
    double u = way.x() / cell.x();
    double v = way.y() / cell.y();
    return Math.toDegrees(
        StrictMath.atan2((y.y() * u - x.y() * v) * cell.x(), (x.x() * v - y.x() * u) * cell.y()));
  }

  /**
   * How many times wider than in the image those bodies are, at right angles to their direction.
   */
  double widthFactor(double imageAzimuth, Vector3 cell) {
    Vector3 inGrid = Rotation.of(azimuthInGrid(imageAzimuth, cell), 0, 0).medium();
    Vector3 inImage = Rotation.of(imageAzimuth, 0, 0).medium();
    double u = inGrid.x() / cell.x();
    double v = inGrid.y() / cell.y();
    return 1
        / Math.abs(
            (x.x() * u + x.y() * v) * cell.x() * inImage.x()
                + (y.x() * u + y.y() * v) * cell.y() * inImage.y());
  }

  private static double dot(Vector3 row, Offset offset) {
    return row.x() * offset.x() + row.y() * offset.y() + row.z() * offset.z();
  }
}
