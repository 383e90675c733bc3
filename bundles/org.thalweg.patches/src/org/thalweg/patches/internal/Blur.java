package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.threads.Cores;

/** A Gaussian blur that is worked out only where it is wanted. */
final class Blur {
  /** The standard deviation over the spacing. With less, thin bodies would slip between samples. */
  private static final double WIDTH = 0.5;

  /** The layers of the result that one thread works out together. */
  private static final int SLAB = 16;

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
    byte[] result = new byte[wanted[0].length * wanted[1].length * wanted[2].length];
    Cores.forEach(
        (wanted[2].length - 1) / SLAB + 1,
        slab -> {
          Layers layers = new Layers(cells, table);
          for (int z = slab * SLAB; z < Math.min(wanted[2].length, (slab + 1) * SLAB); z++) {
            blurLayer(layers, z, result);
          }
        });
    return result;
  }

  private void blurLayer(Layers layers, int z, byte[] result) {
    float[][] rows = layers.blurredVertically(wanted[2][z]);
    float[] row = new float[size.nx()];
    float[] padded = new float[size.nx() + kernels[0].length - 1];
    float[] shifted = new float[size.nx()];
    int at = z * wanted[0].length * wanted[1].length;
    for (int y : wanted[1]) {
      Arrays.fill(row, 0);
      for (int tap = 0; tap < kernels[1].length; tap++) {
        add(row, kernels[1][tap], rows[tapped(1, y, tap)]);
      }
      along(row, padded, shifted);
      for (int x : wanted[0]) {
        result[at++] = (byte) (row[x] * 255 + 0.5f);
      }
    }
  }

  /** The layers under the kernel, each looked up in the table once as the kernel rises. */
  private final class Layers {
    private final byte[] cells;
    private final float[] table;
    private final float[][][] ring = new float[kernels[2].length][size.ny()][size.nx()];
    private final float[][] sums = new float[ring.length == 1 ? 0 : size.ny()][size.nx()];
    private int next;

    Layers(byte[] cells, float[] table) {
      this.cells = cells;
      this.table = table;
    }

    float[][] blurredVertically(int z) {
      for (next = Math.max(next, tapped(2, z, 0)); next <= tapped(2, z, ring.length - 1); next++) {
        for (int y = 0; y < size.ny(); y++) {
          lookUp(size.index(0, y, next), ring[next % ring.length][y]);
        }
      }
      for (int y = 0; y < sums.length; y++) {
        Arrays.fill(sums[y], 0);
        for (int tap = 0; tap < ring.length; tap++) {
          add(sums[y], kernels[2][tap], ring[tapped(2, z, tap) % ring.length][y]);
        }
      }
      return ring.length == 1 ? ring[0] : sums;
    }

    private void lookUp(int first, float[] row) {
      for (int x = 0; x < row.length; x++) {
        row[x] = table[cells[first + x] & 0xff];
      }
    }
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
