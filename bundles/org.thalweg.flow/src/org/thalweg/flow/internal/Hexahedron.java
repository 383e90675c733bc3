package org.thalweg.flow.internal;

import java.util.stream.Stream;
import org.thalweg.core.data.Frame;

/** The corners of one cell at a time, and what follows from them. Not thread-safe. */
final class Hexahedron {
  /** The corners of a face in order round it, as bits along the next two axes. */
  private static final int[][] ROUND = {{0, 2, 6, 4}, {0, 4, 5, 1}, {0, 1, 3, 2}};

  private final Frame frame;
  private final double[] corners = new double[24];

  Hexahedron(Frame frame) {
    this.frame = frame;
  }

  Hexahedron at(int cell) {
    frame.corners(cell, corners);
    return this;
  }

  /** From the middle of its low face along an axis to that of its high face. */
  double[] span(int axis) {
    double[] span = new double[3];
    for (int low : ROUND[axis]) {
      for (int c = 0; c < 3; c++) {
        span[c] += (corners[3 * (low | 1 << axis) + c] - corners[3 * low + c]) / 4;
      }
    }
    return span;
  }

  /** The vector area of its low face, side 0, or its high face, side 1. */
  double[] area(int axis, int side) {
    double[] polygon = new double[12];
    for (int n = 0; n < 4; n++) {
      System.arraycopy(corners, 3 * (ROUND[axis][n] | side << axis), polygon, 3 * n, 3);
    }
    return area(polygon, 4);
  }

  /** The vector area of a polygon whose points are x, y and z in turn. */
  static double[] area(double[] polygon, int points) {
    double[] area = new double[3];
    for (int n = 2; n < points; n++) {
      for (int c = 0; c < 3; c++) {
        int u = (c + 1) % 3;
        int v = (c + 2) % 3;
        area[c] +=
            ((polygon[3 * n - 3 + u] - polygon[u]) * (polygon[3 * n + v] - polygon[v])
                    - (polygon[3 * n - 3 + v] - polygon[v]) * (polygon[3 * n + u] - polygon[u]))
                / 2;
      }
    }
    return area;
  }

  /**
   * A.d / d.d, where d is half a span: the transmissibility from a centre to a face, per unit of
   * permeability.
   */
  static double halfTransmissibility(double[] area, double[] span) {
    double length = dot(span, span);
    return length > 0 ? 2 * Math.abs(dot(area, span)) / length : 0;
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** Its lengths along i and j, and its vertical thickness, which leaning pillars do not add to. */
  double[] sides() {
    return new double[] {length(span(0)), length(span(1)), Math.abs(span(2)[2])};
  }

  /**
   * The sizes of a vector's parts along i, at right angles to i within the layer, and across the
   * layer.
   */
  double[] parts(double[] vector) {
    double[] along = span(0);
    double[] normal = cross(along, span(1));
    return Stream.of(along, cross(normal, along), normal)
        .mapToDouble(way -> length(way) > 0 ? Math.abs(dot(vector, way)) / length(way) : 0)
        .toArray();
  }

  private static double[] cross(double[] u, double[] v) {
    return new double[] {
      u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]
    };
  }
}
