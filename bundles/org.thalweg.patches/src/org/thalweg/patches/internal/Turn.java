package org.thalweg.patches.internal;

import java.util.Arrays;
import org.thalweg.constraints.Transform;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;

/** A transform at one scale, between offsets in nodes of the grid and in samples of a patch. */
final class Turn {
  /** Row by row. */
  private final double[] toSamples = new double[9];

  private final double[] toNodes = new double[9];

  Turn(Transform transform, Offset spacing) {
    Vector3[] rows = {transform.x(), transform.y(), transform.z()};
    Arrays.setAll(
        toSamples, i -> rows[i / 3].along(i % 3) * spacing.along(i % 3) / spacing.along(i / 3));
    double determinant =
        toSamples[0] * cofactor(0, 0)
            + toSamples[1] * cofactor(0, 1)
            + toSamples[2] * cofactor(0, 2);
    Arrays.setAll(toNodes, i -> cofactor(i % 3, i / 3) / determinant);
  }

  private double cofactor(int row, int column) {
    int next = (row + 1) % 3 * 3;
    int last = (row + 2) % 3 * 3;
    return toSamples[next + (column + 1) % 3] * toSamples[last + (column + 2) % 3]
        - toSamples[next + (column + 2) % 3] * toSamples[last + (column + 1) % 3];
  }

  double inSamples(int axis, double x, double y, double z) {
    return toSamples[3 * axis] * x + toSamples[3 * axis + 1] * y + toSamples[3 * axis + 2] * z;
  }

  double inNodes(int axis, double x, double y, double z) {
    return toNodes[3 * axis] * x + toNodes[3 * axis + 1] * y + toNodes[3 * axis + 2] * z;
  }

  /** The nodes along an axis that make patches overlap as unturned ones do at their stride. */
  int stride(int axis, Offset plain) {
    double squares = 0;
    for (int other = 0; other < 3; other++) {
      double strides = toSamples[3 * other + axis] / plain.along(other);
      squares += strides * strides;
    }
    return Math.max(1, (int) (1 / Math.sqrt(squares) + 0.3));
  }

  /** The most nodes along an axis that a patch touches on either side of its anchor. */
  int reach(int axis, Window window) {
    double sum = 0;
    for (int other = 0; other < 3; other++) {
      sum += Math.abs(toNodes[3 * axis + other]) * (window.anchor.along(other) + 0.5);
    }
    return window.size.along(axis) == 1 ? 0 : (int) sum + 1;
  }
}
