package org.thalweg.filtersim.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Template;

/**
 * Mohammadmoradi's equation 9: distances to the nearest fracture, from two sweeps over the image.
 */
final class Chamfer {
  private Chamfer() {}

  /** In cells, and at most 8.3 % too long in 2D and 13 % in 3D. Infinite if no cell is a target. */
  static float[] distances(GridSize size, IntPredicate target) {
    float[] distances = new float[size.cells()];
    IntStream.range(0, distances.length)
        .forEach(cell -> distances[cell] = target.test(cell) ? 0 : Float.POSITIVE_INFINITY);
    List<Offset> around = Template.box(Offset.of(axis -> size.along(axis) > 1 ? 1 : 0));
    for (int i = 0; i < 2 * distances.length; i++) {
      int cell = i < distances.length ? i : 2 * distances.length - 1 - i;
      int x = size.coordinate(cell, 0);
      int y = size.coordinate(cell, 1);
      int z = size.coordinate(cell, 2);
      for (Offset step : around) {
        if (size.contains(x + step.x(), y + step.y(), z + step.z())) {
          float length =
              (float) Math.sqrt(Math.abs(step.x()) + Math.abs(step.y()) + Math.abs(step.z()));
          distances[cell] =
              Math.min(
                  distances[cell],
                  length + distances[cell + size.index(step.x(), step.y(), step.z())]);
        }
      }
    }
    return distances;
  }

  /** 1 in a fracture, falling to 0 at the reach. */
  static float[] proximity(GridSize size, IntPredicate fracture, double reach) {
    float[] levels = distances(size, fracture);
    IntStream.range(0, levels.length)
        .forEach(cell -> levels[cell] = (float) Math.max(0, 1 - levels[cell] / reach));
    return levels;
  }
}
