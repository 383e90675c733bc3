package org.thalweg.stats;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** The bodies of a categorical grid: cells of one facies that are joined through their faces. */
public final class Bodies {
  public static final Parameter<Integer> FACIES =
      new Parameter<>(
              "body-facies",
              "Body facies",
              ValueType.integer(-1_000_000, 1_000_000),
              "The code of the facies whose bodies are measured.")
          .withDerivedDefault("the second most common")
          .asAdvanced();

  private final FaciesImage image;

  /** For each cell, the first cell of its body. */
  private final int[] roots;

  /** At the first cell of each body, its number of cells. */
  private final int[] sizes;

  /** For each cell, how many from it on are of its body, as far as a byte counts. */
  private final byte[] runs;

  Bodies(FaciesImage image) {
    this.image = image;
    GridSize size = image.size();
    roots = new int[size.cells()];
    int[] steps = {1, size.nx(), size.nx() * size.ny()};
    for (int cell = 0; cell < roots.length; cell++) {
      roots[cell] = cell;
      for (int axis = 0; axis < 3; axis++) {
        if (cell >= steps[axis]
            && image.at(cell) == image.at(cell - steps[axis])
            && size.coordinate(cell, axis) > 0) {
          int mine = root(cell);
          int theirs = root(cell - steps[axis]);
          roots[Math.max(mine, theirs)] = Math.min(mine, theirs);
        }
      }
    }
    sizes = new int[roots.length];
    for (int cell = 0; cell < roots.length; cell++) {
      roots[cell] = roots[roots[cell]];
      sizes[roots[cell]]++;
    }
    runs = new byte[roots.length];
    for (int cell = roots.length - 1, run = 0; cell >= 0; cell--) {
      run = run > 0 && roots[cell] == roots[cell + 1] ? Math.min(Byte.MAX_VALUE, run + 1) : 1;
      runs[cell] = (byte) run;
    }
  }

  private int root(int cell) {
    int at = cell;
    while (roots[at] != at) {
      roots[at] = roots[roots[at]];
      at = roots[at];
    }
    return at;
  }

  /** The number of cells in each body of a facies. */
  int[] sizes(int facies) {
    return IntStream.range(0, roots.length)
        .filter(cell -> roots[cell] == cell && image.at(cell) == facies)
        .map(cell -> sizes[cell])
        .toArray();
  }

  /**
   * By facies: the semivariance of its indicator, and the chance that two of its cells are joined.
   */
  record Pairs(double[] gamma, double[] joined) {}

  /** Over the pairs of known cells a lag apart along axis 0, 1 or 2. */
  Pairs pairs(int axis, int lag) {
    GridSize size = image.size();
    int facies = image.facies().count();
    // Shifted by one, so that holes need no branch.
    int states = facies + 1;
    int[] counts = new int[states * states];
    int[] joined = new int[states];
    int step = lag * size.index(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    int stride = Semivariance.rowStride(size);
    for (int row = 0; row < size.ny() * size.nz(); row += stride) {
      int start = row * size.nx();
      int end =
          axis == 0
              ? start + size.nx() - lag
              : size.coordinate(start, axis) + lag < size.along(axis) ? start + size.nx() : start;
      // Pairs of the same two bodies come in runs, which are counted at once.
      int cell = start;
      while (cell < end) {
        int first = cell;
        int tail = roots[cell];
        int head = roots[cell + step];
        cell = Math.min(end, cell + Math.min(runs[cell], runs[cell + step]));
        counts[(image.at(tail) + 1) * states + image.at(head) + 1] += cell - first;
        joined[image.at(tail) + 1] += tail == head ? cell - first : 0;
      }
    }
    IntUnaryOperator ends =
        state ->
            IntStream.range(1, states)
                .map(other -> counts[state * states + other] + counts[other * states + state])
                .sum();
    double allEnds = IntStream.range(1, states).map(ends).sum();
    return new Pairs(
        IntStream.range(1, states)
            .mapToDouble(
                state -> (ends.applyAsInt(state) - 2 * counts[state * states + state]) / allEnds)
            .toArray(),
        IntStream.range(1, states)
            .mapToDouble(state -> joined[state] / (double) counts[state * states + state])
            .toArray());
  }

  /** Whether some body of a facies touches both of the faces across an axis. */
  boolean cross(int facies, int axis) {
    GridSize size = image.size();
    IntFunction<IntStream> onFace =
        at ->
            IntStream.range(0, roots.length)
                .filter(cell -> size.coordinate(cell, axis) == at && image.at(cell) == facies)
                .map(cell -> roots[cell]);
    BitSet first = new BitSet();
    onFace.apply(0).forEach(first::set);
    return onFace.apply(size.along(axis) - 1).anyMatch(first::get);
  }

  /** The facies whose shapes are followed: as stated, or else the second commonest. */
  public static int chosenCode(Property values, Facies facies, Optional<Integer> stated) {
    int code =
        stated.orElseGet(
            () ->
                PropertySummary.of(values).counts().entrySet().stream()
                    .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
                    .skip(facies.count() > 1 ? 1 : 0)
                    .findFirst()
                    .orElseThrow()
                    .getKey());
    if (facies.indexOf(code) == Facies.UNKNOWN) {
      throw new InputException(
          "there is no facies %s to follow the bodies of; choose from %s".formatted(code, facies));
    }
    return code;
  }
}
