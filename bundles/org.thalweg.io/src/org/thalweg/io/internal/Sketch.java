package org.thalweg.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;

/**
 * Reduces an anti-aliased drawing to the colours that it was drawn with. Negative colours are
 * holes.
 */
final class Sketch {
  private static final int CANDIDATES = 2000;
  private static final int REACH = 2;

  /** A pixel this near a main colour, squared, is taken to be that colour. */
  private static final int PURE = 400;

  private Sketch() {}

  private static int squaredDistance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int gap = (one >> shift & 0xff) - (other >> shift & 0xff);
      sum += gap * gap;
    }
    return sum;
  }

  /** Each in turn is the colour that is both common and far from those before it. */
  static int[] mainColours(List<Integer> commonestFirst, int[] colours, int count) {
    List<Integer> candidates = commonestFirst.stream().limit(CANDIDATES).toList();
    Map<Integer, Integer> counts = new HashMap<>();
    candidates.forEach(colour -> counts.put(colour, 0));
    IntStream.of(colours)
        .forEach(colour -> counts.computeIfPresent(colour, (same, before) -> before + 1));
    List<Integer> main = new ArrayList<>();
    while (main.size() < Math.min(count, candidates.size())) {
      main.add(
          Collections.max(
              candidates,
              Comparator.comparingDouble(
                  colour ->
                      (double) counts.getOrDefault(colour, 0)
                          * main.stream()
                              .mapToInt(other -> squaredDistance(colour, other))
                              .min()
                              .orElse(1))));
    }
    return main.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * A blend of two colours may look most like a third, so a pixel chooses among the pure ones
   * around it.
   */
  static void reduce(int[] colours, GridSize size, int[] main) {
    int[] pure =
        IntStream.of(colours)
            .map(
                colour ->
                    colour < 0
                        ? -1
                        : IntStream.of(main)
                            .filter(own -> squaredDistance(colour, own) < PURE)
                            .findFirst()
                            .orElse(-1))
            .toArray();
    for (int cell = 0; cell < colours.length; cell++) {
      int colour = colours[cell];
      if (colour >= 0) {
        int[] around =
            pure[cell] >= 0
                ? new int[] {pure[cell]}
                : around(pure, size, cell).filter(other -> other >= 0).toArray();
        colours[cell] =
            IntStream.of(around.length > 0 ? around : main)
                .boxed()
                .min(Comparator.comparingInt(own -> squaredDistance(colour, own)))
                .orElse(colour);
      }
    }
  }

  private static IntStream around(int[] pure, GridSize size, int cell) {
    int side = 2 * REACH + 1;
    return IntStream.range(0, side * side)
        .filter(
            i ->
                size.contains(
                    size.coordinate(cell, 0) + i % side - REACH,
                    size.coordinate(cell, 1) + i / side - REACH,
                    0))
        .map(i -> pure[cell + size.index(i % side - REACH, i / side - REACH, 0)]);
  }
}
