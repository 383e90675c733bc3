package org.thalweg.snesim.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.threads.Cores;
import org.thalweg.mps.MultipleGridLevel;
import org.thalweg.mps.PaddedLayout;

/**
 * A long path, cut into bands of the lattice. Bands that are not neighbours share no datum, so
 * threads can draw them at once, and each fits a processor's cache. They all advance by small
 * turns, so that the order of nearby nodes stays nearly that of one random path.
 */
final class Bands {
  /** A shorter path is not worth the sharing. */
  private static final int LEAST_PATH = 1 << 16;

  private static final int LEAST_WIDTH = 16;
  private static final int ROUNDS = 24;

  /** Draws a stretch of one band's path. */
  record Turn(int[] path, int from, int to, RandomStream random) {}

  private final int[][] paths;
  private final int[] leading;
  private final RandomStream[] streams;

  private Bands(int[][] paths, PathOrder order, RandomStream random) {
    this.paths = paths;
    leading = new int[paths.length];
    long seed = random.nextLong();
    streams =
        IntStream.range(0, paths.length)
            .mapToObj(band -> new RandomStream(seed, band))
            .toArray(RandomStream[]::new);
    Cores.forEach(paths.length, band -> leading[band] = order.arrange(paths[band], streams[band]));
  }

  /**
   * Empty if the path is to be drawn in one piece. That depends on the path alone, never on the
   * threads.
   *
   * @param reach the farthest step from a node to a datum, which it may mark as dropped
   */
  static Optional<Bands> of(
      int[] path, MultipleGridLevel lattice, Offset reach, PathOrder order, RandomStream random) {
    IntUnaryOperator width = axis -> Math.max(LEAST_WIDTH, 2 * reach.along(axis));
    IntUnaryOperator count = axis -> (lattice.size().along(axis) - 1) / width.applyAsInt(axis) + 1;
    int axis = count.applyAsInt(2) > count.applyAsInt(1) ? 2 : 1;
    if (path.length < LEAST_PATH || count.applyAsInt(axis) < 4) {
      return Optional.empty();
    }
    int rows = width.applyAsInt(axis);
    PaddedLayout layout = lattice.layout();
    int[] sizes = new int[count.applyAsInt(axis)];
    for (int node : path) {
      sizes[layout.coordinate(node, axis) / rows]++;
    }
    int[][] paths = IntStream.of(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int node : path) {
      int band = layout.coordinate(node, axis) / rows;
      paths[band][--sizes[band]] = node;
    }
    return Optional.of(new Bands(paths, order, random));
  }

  int phases() {
    return 2 * (ROUNDS + 1);
  }

  /**
   * The turns that may be taken at once: of the even bands or the odd ones, which lead by turns.
   */
  List<Turn> turns(int phase) {
    int round = phase / 2;
    return IntStream.iterate((phase + round) % 2, band -> band < paths.length, band -> band + 2)
        .mapToObj(
            band -> new Turn(paths[band], end(band, round - 1), end(band, round), streams[band]))
        .toList();
  }

  /**
   * The nodes beside wells go first. Early rounds are short, since early nodes lay out the bodies.
   */
  private int end(int band, int round) {
    return round < 0
        ? 0
        : leading[band]
            + (int)
                ((long) (paths[band].length - leading[band]) * round * round / (ROUNDS * ROUNDS));
  }
}
