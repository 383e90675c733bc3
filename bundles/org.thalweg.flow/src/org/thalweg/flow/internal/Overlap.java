package org.thalweg.flow.internal;

import java.util.Arrays;
import org.thalweg.core.data.Frame;

/** Where the sides of two cells on one pair of pillars touch, as they do in part across a fault. */
final class Overlap {
  private Overlap() {}

  /** The vector area that a cell's high side along i or j shares with a cell in the next column. */
  static double[] area(Frame frame, int cell, int other, int axis) {
    int high = 1 << axis;
    int along = 2 >> axis;
    // Points are a share of the way from the first pillar to the second, and an elevation.
    double[] polygon = {
      0, frame.elevation(cell, high), 1, frame.elevation(cell, high | along),
      1, frame.elevation(cell, high | along | 4), 0, frame.elevation(cell, high | 4)
    };
    polygon = clipped(polygon, frame.elevation(other, 0), frame.elevation(other, along), 1);
    polygon = clipped(polygon, frame.elevation(other, 4), frame.elevation(other, along | 4), -1);
    int first = frame.pillarOf(cell, high);
    int second = frame.pillarOf(cell, high | along);
    int count = polygon.length / 2;
    double[] points = new double[3 * count];
    for (int n = 0; n < count; n++) {
      double share = polygon[2 * n];
      double z = polygon[2 * n + 1];
      for (int c = 0; c < 2; c++) {
        double from = frame.onPillar(first, z, c);
        points[3 * n + c] = from + share * (frame.onPillar(second, z, c) - from);
      }
      points[3 * n + 2] = z;
    }
    return Hexahedron.area(points, count);
  }

  /** The part above a line, or for a sign of -1 below it (Sutherland and Hodgman 1974). */
  private static double[] clipped(double[] polygon, double from, double to, int sign) {
    double[] kept = new double[2 * polygon.length];
    int size = 0;
    for (int a = 0; a < polygon.length; a += 2) {
      int b = (a + 2) % polygon.length;
      double here = sign * (polygon[a + 1] - (1 - polygon[a]) * from - polygon[a] * to);
      double next = sign * (polygon[b + 1] - (1 - polygon[b]) * from - polygon[b] * to);
      if (here >= 0) {
        kept[size++] = polygon[a];
        kept[size++] = polygon[a + 1];
      }
      if (here * next < 0) {
        double share = here / (here - next);
        kept[size++] = polygon[a] + share * (polygon[b] - polygon[a]);
        kept[size++] = polygon[a + 1] + share * (polygon[b + 1] - polygon[a + 1]);
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
