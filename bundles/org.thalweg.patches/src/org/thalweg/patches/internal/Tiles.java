package org.thalweg.patches.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * Cuts the patches into tiles of eight colours, like a chequerboard. Tiles of one colour share no
 * node, so they can be revised at once, with the same result on any number of threads.
 */
final class Tiles {
  private static final int COLOURS = 8;

  /**
   * In patches. A visit looks at patches up to {@link Visitor#LONGEST_COPY} away, which must be at
   * rest.
   */
  private static final int TILE_SIDE = 2 * Visitor.LONGEST_COPY;

  private static final int TILE_HEIGHT = 4 * TILE_SIDE;

  private Tiles() {}

  /** The chosen patches by colour and tile. The cuts and the order of the colours are random. */
  static List<List<int[]>> of(Layout layout, IntPredicate chosen, RandomStream random) {
    Stage stage = layout.stage;
    Offset side =
        Offset.of(
            axis ->
                Math.max(
                    axis == 2 ? TILE_HEIGHT : TILE_SIDE,
                    2 * stage.reach.along(axis) / stage.stride.along(axis) + 1));
    Offset shift =
        Offset.of(
            axis ->
                side.along(axis) >= layout.size.along(axis) ? 0 : random.nextInt(side.along(axis)));
    Offset counts =
        Offset.of(axis -> (layout.size.along(axis) - 1 + shift.along(axis)) / side.along(axis) + 1);
    GridSize tiles = new GridSize(counts.x(), counts.y(), counts.z());
    List<List<int[]>> colours = new ArrayList<>();
    IntStream.range(0, COLOURS).forEach(colour -> colours.add(new ArrayList<>()));
    int[] order = IntStream.range(0, COLOURS).toArray();
    random.shuffle(order, 0, COLOURS);
    for (int tile = 0; tile < tiles.cells(); tile++) {
      int own = tile;
      Offset at = Offset.of(axis -> tiles.coordinate(own, axis));
      Offset from = Offset.of(axis -> at.along(axis) * side.along(axis) - shift.along(axis));
      IntStream.Builder patches = IntStream.builder();
      layout.within(
          from,
          Offset.of(axis -> from.along(axis) + side.along(axis) - 1),
          patch -> {
            if (layout.present(patch) && chosen.test(patch)) {
              patches.add(patch);
            }
          });
      int[] members = patches.build().toArray();
      if (members.length > 0) {
        colours.get(order[at.x() % 2 + at.y() % 2 * 2 + at.z() % 2 * 4]).add(members);
      }
    }
    return colours;
  }
}
