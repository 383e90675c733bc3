package org.thalweg.mps;

import java.util.stream.IntStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/** Even samples of an image, for figures that need no more. */
public final class Places {
  private Places() {}

  /**
   * The numbers below a count, or so many of them: one at random from each stretch, as a fixed
   * stride could keep step with an image's rows.
   */
  public static int[] spread(int count, int most) {
    int stretches = Math.min(count, most);
    RandomStream random = new RandomStream(0, 0);
    return IntStream.range(0, stretches)
        .map(
            stretch -> {
              int from = (int) ((long) stretch * count / stretches);
              return from + random.nextInt((int) ((stretch + 1L) * count / stretches) - from);
            })
        .toArray();
  }

  /** Cells around which a reach lies inside a grid: all of them, or so many spread evenly. */
  public static int[] inside(GridSize grid, Offset reach, int most) {

    if (IntStream.range(0, 3).anyMatch(axis -> grid.along(axis) <= 2 * reach.along(axis))) {
      return new int[0];
    }
    GridSize inner =
        new GridSize(
            grid.nx() - 2 * reach.x(), grid.ny() - 2 * reach.y(), grid.nz() - 2 * reach.z());
    return IntStream.of(spread(inner.cells(), most))
        .map(
            place ->
                grid.index(
                    reach.x() + inner.coordinate(place, 0),
                    reach.y() + inner.coordinate(place, 1),
                    reach.z() + inner.coordinate(place, 2)))
        .toArray();
  }
}
