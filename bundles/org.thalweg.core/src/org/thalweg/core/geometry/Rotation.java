package org.thalweg.core.geometry;

import org.thalweg.core.data.Vector3;

/**
 * The axes of an ellipsoid, as unit vectors, from GSLIB's three angles in degrees. Azimuth runs
 * clockwise from north, a positive dip lifts the major axis, and rake turns about that axis.
 */
public record Rotation(Vector3 major, Vector3 medium, Vector3 minor) {
  public static Rotation of(double azimuth, double dip, double rake) {
    double sinA = sin(azimuth);
    double cosA = sin(azimuth + 90);
    double sinD = sin(dip);
    double cosD = sin(dip + 90);
    Vector3 across = new Vector3(-cosA, sinA, 0);
    Vector3 up = new Vector3(-sinA * sinD, -cosA * sinD, cosD);
    return new Rotation(
        new Vector3(sinA * cosD, cosA * cosD, sinD),
        blend(across, sin(rake + 90), up, sin(rake)),
        blend(across, -sin(rake), up, sin(rake + 90)));
  }

  /** The squared length of an offset, in units of the radii along the three axes. */
  public double squaredDistance(double dx, double dy, double dz, Vector3 radii) {
    double u = project(major, dx, dy, dz) / radii.x();
    double v = project(medium, dx, dy, dz) / radii.y();
    double w = project(minor, dx, dy, dz) / radii.z();
    return u * u + v * v + w * w;
  }

  private static double project(Vector3 axis, double dx, double dy, double dz) {
    return axis.x() * dx + axis.y() * dy + axis.z() * dz;
  }

  private static Vector3 blend(Vector3 a, double weightA, Vector3 b, double weightB) {
    return new Vector3(
        a.x() * weightA + b.x() * weightB,
        a.y() * weightA + b.y() * weightB,
        a.z() * weightA + b.z() * weightB);
  }

  /** Exact at right angles, so that offsets at equal distances stay tied. */
  private static double sin(double degrees) {
    double sine = StrictMath.sin(Math.toRadians(degrees));
    return degrees % 90 == 0 ? Math.rint(sine) : sine;
  }
}
