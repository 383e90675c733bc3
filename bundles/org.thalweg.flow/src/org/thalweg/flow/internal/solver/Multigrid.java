package org.thalweg.flow.internal.solver;

import java.util.function.BiConsumer;
import org.thalweg.core.Monitor;

/**
 * A level of aggregation multigrid with those below it. In the K-cycle (Notay 2010) a coarse level
 * takes two steps of conjugate gradients, so that the iterations hardly grow with the grid. Not
 * thread-safe.
 */
final class Multigrid {
  /** So few nodes are solved exactly. */
  private static final int COARSEST = 64;

  /** A level may cost this share of the one above, counting all its visits. */
  private static final double WORK_SHARE = 0.75;

  /** From here on a sweep takes long enough to delay a cancel. */
  private static final int LARGE = 100_000;

  private final Network net;
  private final Monitor monitor;
  private final BiConsumer<double[], double[]> cycle;

  Multigrid(Network net, Monitor monitor) {
    this(net, net.work(), monitor);
  }

  /** The budget is the most work that one visit should take. */
  private Multigrid(Network net, double budget, Monitor monitor) {
    this.net = net;
    this.monitor = monitor;
    monitor.checkCancelled();
    cycle = net.size <= COARSEST ? new Elimination(net)::solve : new Correction(budget)::cycle;
  }

  /** Fills x with an approximate solution for the sources b. */
  void precondition(double[] b, double[] x) {
    cycle.accept(b, x);
  }

  private final class Correction {
    private final int[] aggregate;
    private final Multigrid below;
    private final boolean twice;
    private final double[] residual;
    private final double[] first;
    private final double[] second;
    private final double[] image;
    private final double[] secondImage;

    Correction(double budget) {
      Aggregation aggregation = Aggregation.of(net);
      Network coarse = aggregation.coarse();
      aggregate = aggregation.aggregate();
      twice = coarse.size > COARSEST && 2 * coarse.work() <= WORK_SHARE * budget;
      below = new Multigrid(coarse, WORK_SHARE * budget / (twice ? 2 : 1), monitor);
      residual = new double[coarse.size];
      first = new double[coarse.size];
      second = new double[coarse.size];
      image = new double[coarse.size];
      secondImage = new double[coarse.size];
    }

    void cycle(double[] b, double[] x) {
      if (net.size > LARGE) {
        monitor.checkCancelled();
      }
      net.sweepUp(b, x);
      net.restrict(x, aggregate, residual);
      below.precondition(residual, first);
      if (twice) {
        improve();
      }
      net.prolong(b, x, aggregate, first);
      net.sweepDown(x);
    }

    /** Replaces the first correction by the best blend of it with a second. */
    private void improve() {
      double energy = below.net.apply(first, image);
      if (!(energy > 0)) {
        return;
      }
      double step = Network.dot(first, residual) / energy;
      Network.add(-step, image, residual);
      below.precondition(residual, second);
      double whole = below.net.apply(second, secondImage);
      double overlap = Network.dot(second, image) / energy;
      double rest = whole - overlap * overlap * energy;
      double next = rest > 1e-12 * whole ? Network.dot(second, residual) / rest : 0;
      double kept = step - overlap * next;
      for (int i = 0; i < first.length; i++) {
        first[i] = kept * first[i] + next * second[i];
      }
    }
  }
}
