package org.thalweg.mps;

import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;

/**
 * The shape of a neighbourhood, in cells. Only the ratios of the radii matter to a template.
 *
 * @param radii along the major, medium and minor axes
 */
public record Ellipsoid(Vector3 radii, Rotation rotation) {
  double squaredDistance(Offset offset) {
    return rotation.squaredDistance(offset.x(), offset.y(), offset.z(), radii);
  }

  /** Half the side, along axis 0, 1 or 2, of the box that holds the ellipsoid. */
  double halfExtent(int axis) {
    double u = radii.x() * rotation.major().along(axis);
    double v = radii.y() * rotation.medium().along(axis);
    double w = radii.z() * rotation.minor().along(axis);
    return Math.sqrt(u * u + v * v + w * w);
  }
}
