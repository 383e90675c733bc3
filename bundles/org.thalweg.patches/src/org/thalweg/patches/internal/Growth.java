package org.thalweg.patches.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * The order in which the first patches are laid: outwards from the wells and the kept cells. In a
 * raster order, bodies would be under way before they met a well, and would have to swerve at it.
 */
final class Growth {
  /** In strides. It keeps the front from having straight sides. */
  private static final double JITTER = 0.5;

  private Growth() {}

  /** Without seeds, it starts from a random patch. */
  static int[] order(Layout layout, BitSet seeds, RandomStream random) {
    GridSize size = layout.size;
    record Step(double distance, int patch, int seed) {}
    PriorityQueue<Step> front =
        new PriorityQueue<>(
            Comparator.comparingDouble(Step::distance).thenComparingInt(Step::patch));
    BitSet reached = (BitSet) seeds.clone();
    if (reached.isEmpty()) {
      reached.set(random.nextInt(size.cells()));
    }
    reached.stream().forEach(seed -> front.add(new Step(JITTER * random.nextDouble(), seed, seed)));
    IntStream.Builder order = IntStream.builder();
    while (!front.isEmpty()) {
      Step step = front.remove();
      if (layout.present(step.patch())) {
        order.add(step.patch());
      }
      layout.around(
          step.patch(),
          new Offset(1, 1, 1),
          next -> {
            if (!reached.get(next)) {
              reached.set(next);
              double squares = 0;
              for (int axis = 0; axis < 3; axis++) {
                int apart = size.coordinate(next, axis) - size.coordinate(step.seed(), axis);
                squares += (double) apart * apart;
              }
              front.add(
                  new Step(Math.sqrt(squares) + JITTER * random.nextDouble(), next, step.seed()));
            }
          });
    }
    return order.build().toArray();
  }
}
