package org.thalweg.report.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;

/** Draws the faces of cells in their true shape, with a depth buffer. Not thread-safe. */
final class Mesh {
  /** The corners of each face, in order round it: low and high i, j and k. */
  private static final int[][] FACES = {
    {0, 2, 6, 4}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 1, 3, 2}, {4, 5, 7, 6}
  };

  /** Turning the block shows the same faces, so the last two sets are kept. */
  private static final Map<Object, int[]> RECENT = new LinkedHashMap<>();

  /**
   * For each pixel: the cell that is seen, or -1; its depth; and how its face is lit, from 0 to 1.
   */
  final int[] cells;

  final float[] depths;
  final float[] light;
  private final Frame frame;
  private final int width;
  private final int height;
  private final double[][] view;
  private final double[] at = new double[12];

  /**
   * Each row of the view turns x, y, z and 1 into a pixel's column, its row, and its depth in
   * pixels.
   */
  Mesh(Frame frame, int width, int height, double[][] view) {
    this.frame = frame;
    this.width = width;
    this.height = height;
    this.view = view;
    cells = new int[width * height];
    depths = new float[cells.length];
    light = new float[cells.length];
    Arrays.fill(cells, -1);
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
  }

  /**
   * The faces that no shown cell covers, each as eight times its cell and its number. The key
   * stands for the test.
   */
  static int[] exposed(Frame frame, IntPredicate shown, Object key) {
    synchronized (RECENT) {
      int[] known = RECENT.get(key);
      if (known != null) {
        return known;
      }
    }
    GridSize size = frame.size();
    BitSet drawn = new BitSet();
    IntStream.range(0, size.cells())
        .filter(cell -> frame.isActive(cell) && shown.test(cell))
        .forEach(drawn::set);
    int[] strides = {1, size.nx(), size.nx() * size.ny()};
    IntStream.Builder faces = IntStream.builder();
    drawn.stream()
        .forEach(
            cell -> {
              for (int face = 0; face < 6; face++) {
                int way = face % 2 * 2 - 1;
                int index = size.coordinate(cell, face / 2) + way;
                int other = cell + way * strides[face / 2];
                boolean covered = index >= 0 && index < size.along(face / 2) && drawn.get(other);
                for (int i = 0; covered && i < 4; i++) {
                  covered =
                      frame.elevation(cell, FACES[face][i])
                          == frame.elevation(other, FACES[face ^ 1][i]);
                }
                if (!covered) {
                  faces.add(8 * cell + face);
                }
              }
            });
    int[] found = faces.build().toArray();
    synchronized (RECENT) {
      RECENT.put(key, found);
      RECENT
          .keySet()
          .retainAll(RECENT.keySet().stream().skip(Math.max(0, RECENT.size() - 2)).toList());
    }
    return found;
  }

  void draw(int[] faces, Monitor monitor) {
    for (int i = 0; i < faces.length; i++) {
      if (i % 10_000 == 0) {
        monitor.checkCancelled();
      }
      draw(faces[i] >> 3, faces[i] & 7);
    }
  }

  void draw(int cell, int face) {
    int first = frame.pillarOf(cell, 0);
    for (int i = 0; i < 4; i++) {
      int corner = FACES[face][i];
      int pillar = first + (corner & 1) + (corner >> 1 & 1) * (frame.size().nx() + 1);
      double z = frame.elevation(cell, corner);
      double x = frame.onPillar(pillar, z, 0);
      double y = frame.onPillar(pillar, z, 1);
      for (int row = 0; row < 3; row++) {
        at[3 * i + row] = view[row][0] * x + view[row][1] * y + view[row][2] * z + view[row][3];
      }
    }
    // The normal, from the diagonals, against a light from the upper left.
    double nx = (at[7] - at[1]) * (at[11] - at[5]) - (at[8] - at[2]) * (at[10] - at[4]);
    double ny = (at[8] - at[2]) * (at[9] - at[3]) - (at[6] - at[0]) * (at[11] - at[5]);
    double nz = (at[6] - at[0]) * (at[10] - at[4]) - (at[7] - at[1]) * (at[9] - at[3]);
    float lit =
        (float)
            (0.58
                + 0.42
                    * Math.max(
                        0,
                        Math.signum(nz)
                            * (0.3 * nx + 0.75 * ny + 0.59 * nz)
                            / Math.sqrt(nx * nx + ny * ny + nz * nz)));
    triangle(3, 6, cell, lit);
    triangle(6, 9, cell, lit);
  }

  /** That of the first corner and two others. */
  private void triangle(int b, int c, int cell, float lit) {
    double bx = at[b] - at[0];
    double by = at[b + 1] - at[1];
    double cx = at[c] - at[0];
    double cy = at[c + 1] - at[1];
    double area = bx * cy - by * cx;
    int right = (int) Math.min(width - 1, Math.floor(at[0] + Math.max(0, Math.max(bx, cx)) - 0.5));
    int bottom =
        (int) Math.min(height - 1, Math.floor(at[1] + Math.max(0, Math.max(by, cy)) - 0.5));
    int left = (int) Math.max(0, Math.ceil(at[0] + Math.min(0, Math.min(bx, cx)) - 0.5));
    for (int y = (int) Math.max(0, Math.ceil(at[1] + Math.min(0, Math.min(by, cy)) - 0.5));
        y <= bottom;
        y++) {
      for (int x = left; x <= right; x++) {
        double u = ((x + 0.5 - at[0]) * cy - (y + 0.5 - at[1]) * cx) / area;
        double v = ((y + 0.5 - at[1]) * bx - (x + 0.5 - at[0]) * by) / area;
        float depth = (float) (at[2] + u * (at[b + 2] - at[2]) + v * (at[c + 2] - at[2]));
        if (u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && depth < depths[x + width * y]) {
          depths[x + width * y] = depth;
          cells[x + width * y] = cell;
          light[x + width * y] = lit;
        }
      }
    }
  }
}
