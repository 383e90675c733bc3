package org.thalweg.stats;

import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/**
 * The slopes, in plan view, of one facies' smoothed indicator. They point across the boundaries of
 * its bodies, and their lengths add up to the length of those.
 */
final class Slopes {
  /** Without smoothing, the staircase of a boundary would pull its direction towards the axes. */
  private static final float[] KERNEL = {1 / 16f, 4 / 16f, 6 / 16f, 4 / 16f, 1 / 16f};

  interface Visitor {
    /** Slopes are per unit of the cell size, eastwards and northwards. */
    void visit(int cell, boolean inBody, double east, double north);
  }

  private Slopes() {}

  /** Passes over holes, and the cells beside them. */
  static void visit(FaciesImage image, int facies, Vector3 cellSize, Visitor visitor) {
    int nx = image.size().nx();
    int ny = image.size().ny();
    float[] layer = new float[nx * ny];
    float[] half = new float[layer.length];
    for (int start = 0; start < image.size().cells(); start += layer.length) {
      for (int i = 0; i < layer.length; i++) {
        byte value = image.at(start + i);
        layer[i] = value == Facies.UNKNOWN ? Float.NaN : value == facies ? 1 : 0;
      }
      smooth(layer, half, 1, nx);
      smooth(half, layer, nx, ny);
      for (int i = 0; i < layer.length; i++) {
        double east = slope(layer, i, 1, i % nx, nx) / cellSize.x();
        double north = slope(layer, i, nx, i / nx, ny) / cellSize.y();
        if (!Double.isNaN(east + north + layer[i])) {
          visitor.visit(start + i, image.at(start + i) == facies, east, north);
        }
      }
    }
  }

  private static void smooth(float[] from, float[] to, int step, int length) {
    for (int i = 0; i < from.length; i++) {
      int at = i / step % length;
      float sum = 0;
      for (int tap = 0; tap < KERNEL.length; tap++) {
        int other = Math.max(0, Math.min(length - 1, at + tap - KERNEL.length / 2));
        sum += KERNEL[tap] * from[i + (other - at) * step];
      }
      to[i] = sum;
    }
  }

  private static double slope(float[] values, int i, int step, int at, int length) {
    return (values[at + 1 < length ? i + step : i] - values[at > 0 ? i - step : i]) / 2;
  }
}
