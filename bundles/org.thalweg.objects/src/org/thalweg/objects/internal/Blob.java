package org.thalweg.objects.internal;

import java.util.function.IntConsumer;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;

/**
 * An ellipsoid, a lobe or a crescent.
 *
 * @param half its half length, width and thickness, along the axes
 */
record Blob(Family.Kind kind, Vector3 centre, Rotation axes, Vector3 half) {
  /** Makes a lobe's outline, t sqrt(1 - t), 1 at its widest. */
  private static final double LOBE_SCALE = 1.5 * Math.sqrt(3);

  /** A crescent is an ellipsoid less the same one, moved back by this share of its half length. */
  private static final double CRESCENT = 0.7;

  void visit(GridGeometry grid, IntConsumer sink) {
    GridSize size = grid.size();
    int[] first = new int[3];
    int[] last = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      double reach =
          Math.abs(axes.major().along(axis)) * half.x()
              + Math.abs(axes.medium().along(axis)) * half.y()
              + Math.abs(axes.minor().along(axis)) * half.z();
      double from = centre.along(axis) - grid.origin().along(axis);
      first[axis] = (int) Math.max(0, Math.ceil((from - reach) / grid.cellSize().along(axis)));
      last[axis] =
          (int)
              Math.min(
                  size.along(axis) - 1, Math.floor((from + reach) / grid.cellSize().along(axis)));
    }
    for (int z = first[2]; z <= last[2]; z++) {
      for (int y = first[1]; y <= last[1]; y++) {
        for (int x = first[0]; x <= last[0]; x++) {
          Vector3 step =
              new Vector3(
                  grid.origin().x() + x * grid.cellSize().x() - centre.x(),
                  grid.origin().y() + y * grid.cellSize().y() - centre.y(),
                  grid.origin().z() + z * grid.cellSize().z() - centre.z());
          if (contains(
              along(axes.major(), step) / half.x(),
              along(axes.medium(), step) / half.y(),
              along(axes.minor(), step) / half.z(),
              size.nz() == 1)) {
            sink.accept(size.index(x, y, z));
          }
        }
      }
    }
  }

  private static double along(Vector3 axis, Vector3 step) {
    return axis.x() * step.x() + axis.y() * step.y() + axis.z() * step.z();
  }

  /** A lobe has a flat top, and widens from its apex. On a map, that top is what shows. */
  private boolean contains(double u, double v, double w, boolean map) {
    if (kind == Family.Kind.LOBES) {
      double outline = LOBE_SCALE * (u + 1) / 2 * Math.sqrt((1 - u) / 2);
      return outline > 0
          && w <= 1
          && v * v / (outline * outline) + (map ? 0 : (1 - w) / 2 / outline) <= 1;
    }
    double rest = 1 - v * v - w * w;
    return u * u <= rest
        && (kind != Family.Kind.CRESCENTS || (u + CRESCENT) * (u + CRESCENT) > rest);
  }
}
