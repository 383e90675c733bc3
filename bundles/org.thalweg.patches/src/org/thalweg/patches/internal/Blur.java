package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.model.Cores;
import org.thalweg.mps.Offset;

/** A Gaussian blur that is worked out only where it is wanted. */
final class Blur {
  /** The standard deviation over the spacing. With less, thin bodies would slip between samples. */
  private static final double WIDTH = 0.5;

  private final GridSize size;
  private final float[][] kernels = new float[3][];
  private final int[][] wanted;

  /**
   * Prepares to blur grids of one size.
   *
   * @param wanted by axis, the coordinates at which results are wanted
   */
  Blur(GridSize size, Offset spacing, int[][] wanted) {
    this.size = size;
    this.wanted = wanted;
    Arrays.setAll(kernels, axis -> kernel(spacing.along(axis)));
  }

  private static float[] kernel(int spacing) {
    int radius = spacing == 1 ? 0 : (int) Math.round(2.2 * WIDTH * spacing);
    double[] weights =
        IntStream.rangeClosed(-radius, radius)
            .mapToDouble(lag -> lag / (WIDTH * spacing))
            .map(lag -> StrictMath.exp(-lag * lag / 2))
            .toArray();
    double sum = DoubleStream.of(weights).sum();
    float[] kernel = new float[weights.length];
    IntStream.range(0, kernel.length).forEach(tap -> kernel[tap] = (float) (weights[tap] / sum));
    return kernel;
  }

  /**
   * Blurs what a table gives for each cell's unsigned byte. The result is from 0 to 255 for values
   * from 0 to 1, with x fastest.
   */
  byte[] apply(byte[] cells, float[] table) {
    int width = wanted[0].length;
    int layer = width * wanted[1].length;
    byte[] result = new byte[layer * wanted[2].length];
    Cores.forEach(
        wanted[2].length,
        z -> {
          float[][] rows = across(cells, table, wanted[2][z]);
          float[] row = new float[size.nx()];
          float[] padded = new float[size.nx() + kernels[0].length - 1];
          float[] shifted = new float[size.nx()];
          for (int y = 0; y < wanted[1].length; y++) {
            Arrays.fill(row, 0);
            for (int tap = 0; tap < kernels[1].length; tap++) {
              add(row, kernels[1][tap], rows[tapped(1, wanted[1][y], tap)]);
            }
            along(row, padded, shifted);
            for (int x = 0; x < width; x++) {
              result[z * layer + y * width + x] = (byte) (row[wanted[0][x]] * 255 + 0.5f);
            }
          }
        });
    return result;
  }

  /** The rows of one layer, blurred vertically. */
  private float[][] across(byte[] cells, float[] table, int z) {
    float[][] rows = new float[size.ny()][size.nx()];
    for (int tap = 0; tap < kernels[2].length; tap++) {
      float weight = kernels[2][tap];
      for (int y = 0; y < rows.length; y++) {
        int first = size.index(0, y, tapped(2, z, tap));
        float[] row = rows[y];
        for (int x = 0; x < row.length; x++) {
          row[x] += weight * table[cells[first + x] & 0xff];
        }
      }
    }
    return rows;
  }

  /** Shifted copies keep the sums in a form that the compiler vectorizes. */
  private void along(float[] row, float[] padded, float[] shifted) {
    int radius = kernels[0].length / 2;
    Arrays.fill(padded, 0, radius, row[0]);
    System.arraycopy(row, 0, padded, radius, row.length);
    Arrays.fill(padded, radius + row.length, padded.length, row[row.length - 1]);
    Arrays.fill(row, 0);
    for (int tap = 0; tap < kernels[0].length; tap++) {
      System.arraycopy(padded, tap, shifted, 0, row.length);
      add(row, kernels[0][tap], shifted);
    }
  }

  private int tapped(int axis, int centre, int tap) {
    return Math.max(0, Math.min(size.along(axis) - 1, centre + tap - kernels[axis].length / 2));
  }

  private static void add(float[] sum, float weight, float[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * values[i];
    }
  }
}
