package org.thalweg.stats.proportion;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.FaciesImage;

/** The facies proportions in windows of several sizes, each moved all over an image. */
final class WindowProportions {
  private static final double MOST_WINDOWS = 2000;

  private final FaciesImage image;

  /** By size and window, the cells outside holes. */
  private final int[][] known;

  /** By facies, size and window. */
  private final int[][][] counts;

  /** Each size is the cells along x, y and z, and fits in the image. */
  WindowProportions(FaciesImage image, List<int[]> sizes) {
    this.image = image;
    int[] sums = new int[image.size().cells()];
    known = new int[sizes.size()][];
    counts = new int[image.facies().count()][sizes.size()][];
    for (int facies = 0; facies < counts.length; facies++) {
      accumulate(facies, sums);
      for (int size = 0; size < known.length; size++) {
        int[] own = count(sums, sizes.get(size));
        counts[facies][size] = own;
        known[size] = facies == 0 ? new int[own.length] : known[size];
        for (int window = 0; window < own.length; window++) {
          known[size][window] += own[window];
        }
      }
    }
  }

  /** Fills the summed-area table of a facies. */
  private void accumulate(int facies, int[] sums) {
    GridSize size = image.size();
    int layer = size.nx() * size.ny();
    for (int row = 0, cell = 0; cell < sums.length; row++) {
      int above = row % size.ny() == 0 ? 0 : size.nx();
      for (int x = 0, run = 0; x < size.nx(); x++, cell++) {
        run += image.at(cell) == facies ? 1 : 0;
        sums[cell] = run + (above == 0 ? 0 : sums[cell - above]);
      }
    }
    for (int cell = layer; cell < sums.length; cell++) {
      sums[cell] += sums[cell - layer];
    }
  }

  private int[] count(int[] sums, int[] window) {
    GridSize size = image.size();
    long free = IntStream.range(0, 3).filter(axis -> window[axis] < size.along(axis)).count();
    int most = (int) StrictMath.pow(MOST_WINDOWS, 1.0 / Math.max(1, free));
    int[][] starts = new int[3][];
    for (int axis = 0; axis < 3; axis++) {
      int places = size.along(axis) - window[axis] + 1;
      int taken = Math.min(places, most);
      starts[axis] =
          IntStream.range(0, taken).map(i -> (int) ((i + 0.5) * places / taken)).toArray();
    }
    int[] found = new int[starts[0].length * starts[1].length * starts[2].length];
    int next = 0;
    for (int z : starts[2]) {
      for (int y : starts[1]) {
        for (int x : starts[0]) {
          for (int corner = 0; corner < 8; corner++) {
            int i = x - 1 + (corner & 1) * window[0];
            int j = y - 1 + (corner >> 1 & 1) * window[1];
            int k = z - 1 + (corner >> 2) * window[2];
            if (i >= 0 && j >= 0 && k >= 0) {
              found[next] += (Integer.bitCount(corner) % 2 * 2 - 1) * sums[size.index(i, j, k)];
            }
          }
          next++;
        }
      }
    }
    return found;
  }

  /** Of two facies' proportions among the windows of a size, which weigh by their known cells. */
  double covariance(int size, int first, int second) {
    double cells = 0;
    double a = 0;
    double b = 0;
    double product = 0;
    for (int window = 0; window < known[size].length; window++) {
      cells += known[size][window];
      a += counts[first][size][window];
      b += counts[second][size][window];
      product +=
          (double) counts[first][size][window]
              * counts[second][size][window]
              / Math.max(1, known[size][window]);
    }
    return cells == 0 ? 0 : (product - a * b / cells) / cells;
  }

  /** Summed over the facies. */
  double variance(int size) {
    return IntStream.range(0, counts.length)
        .mapToDouble(facies -> covariance(size, facies, facies))
        .sum();
  }
}
