package org.thalweg.gibbs.internal;

import static org.thalweg.gibbs.internal.GibbsParameters.MAX_ITERATIONS;
import static org.thalweg.gibbs.internal.GibbsParameters.MIN_CHANGES;
import static org.thalweg.gibbs.internal.GibbsParameters.MIN_ITERATIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.parameter.Arguments;

/**
 * The course of one realization over its grids, and Lyster and Deutsch's three rules for ending a
 * grid.
 */
final class Convergence {
  private static final int WINDOW = 5;

  private final int fewest;

  private final int most;
  private final double leastShare;
  private final List<Integer> unfrozen = new ArrayList<>();
  private final List<Integer> changes = new ArrayList<>();
  private int gridStart;
  private boolean cutShort;

  Convergence(Arguments arguments) {
    most = arguments.get(MAX_ITERATIONS);
    fewest = Math.min(most, arguments.get(MIN_ITERATIONS));
    leastShare = arguments.get(MIN_CHANGES);
  }

  /** Records an iteration, and tells whether it is the last of its grid. */
  boolean ends(int nodes, int visited, int changed) {
    unfrozen.add(visited);
    changes.add(changed);
    int iterations = changes.size() - gridStart;
    boolean converged =
        changed < leastShare * nodes || changed == 0 || iterations >= WINDOW && changesRise();
    if (iterations < fewest || !converged && iterations < most) {
      return false;
    }
    cutShort |= !converged;
    gridStart = changes.size();
    return true;
  }

  /** The sign of the correlation between the last iterations' numbers and their changes. */
  private boolean changesRise() {
    long covariance = 0;
    for (int i = 0; i < WINDOW; i++) {
      covariance += (2L * i - (WINDOW - 1)) * changes.get(changes.size() - WINDOW + i);
    }
    return covariance > 0;
  }

  void warn(Monitor monitor) {
    if (cutShort) {
      monitor.warn(
          "a grid stopped only at the limit of %s iterations, while its changes were still falling; raise max-iterations"
              .formatted(most));
    }
  }

  /** Lyster and Deutsch's figure 3. */
  Trace trace() {
    double[] iterations = IntStream.rangeClosed(1, changes.size()).asDoubleStream().toArray();
    return new Trace(
        "Convergence",
        "Iteration, over all grids",
        "Cells",
        Trace.Style.LOGARITHMIC,
        List.of(
            new Trace.Series("Unfrozen", iterations, numbers(unfrozen)),
            new Trace.Series("Changed", iterations, numbers(changes))));
  }

  private static double[] numbers(List<Integer> counts) {
    return counts.stream().mapToDouble(Integer::doubleValue).toArray();
  }
}
