package org.thalweg.twopoint.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;

/** Fills one lattice of one realization with threads, and removes their noise. */
final class ThreadSimulation {
  /** Rounds of threads, after which the few nodes that none has reached are drawn afresh. */
  private static final int MOST_ROUNDS = 200;

  /** A change must win by this part of all votes at first, and by less in each further pass. */
  private static final double FIRST_MAJORITY = 0.3;

  private static final double EASING = 0.6;

  /**
   * Threads and the clean-up spread what a well lends to nodes, and about double it. Measured
   * against unconditional realizations, for long and short spherical ranges.
   */
  private static final double LENT = 0.5;

  private static final double SERVO = 0.97;
  private static final int NODES_BETWEEN_CHECKS = 4096;

  private final ThreadModel model;
  private final Targets.Own own;
  private final ThreadModel.Level level;
  private final GridSize size;
  private final byte[] cells;
  private final RandomStream random;
  private final Monitor monitor;
  private final int[] nodes;
  private final BitSet held = new BitSet();

  private final LocalServosystem servosystem;
  private final double[] votes;
  private final double[] steered;
  private int visits;

  ThreadSimulation(
      ThreadModel model,
      Targets.Own own,
      ThreadModel.Level level,
      byte[] cells,
      int anchor,
      RandomStream random,
      Monitor monitor) {
    this.model = model;
    this.own = own;
    this.level = level;
    this.cells = cells;
    this.random = random;
    this.monitor = monitor;
    size = model.margin.outer.size();
    votes = new double[own.overall().length];
    steered = new double[votes.length];
    nodes = level.lattice().path(anchor, cell -> true, random);
    lendWellsToNodes(anchor);
    servosystem = new LocalServosystem(own, SERVO);
    IntStream.of(nodes).filter(node -> cells[node] != Facies.UNKNOWN).forEach(this::count);
  }

  /**
   * Each well holds the node nearest it, as often as the two correlate, so that its facies spreads
   * on every lattice. It gives the next nodes some of the correlation that the lattice leaves out.
   */
  private void lendWellsToNodes(int anchor) {
    int[] wells =
        IntStream.range(0, model.wells.count())
            .map(model.wells::cell)
            .map(model.margin::toOuter)
            .toArray();
    IntStream.of(wells).forEach(held::set);
    random.shuffle(wells, 0, wells.length);
    for (int well : wells) {
      int node = level.lattice().nodeNear(well, anchor);
      if (!held.get(node) && random.nextDouble() < model.correlation(well, node)) {
        held.set(node);
        cells[node] = cells[well];
      }
    }
    for (int well : wells) {
      int node = level.lattice().nodeNear(well, anchor);
      double toNode = model.correlation(well, node);
      for (int step = 0; step < level.kept().length; step++) {
        int next = neighbour(node, step);
        double kept = toNode * level.kept()[step];
        if (next >= 0
            && cells[next] == Facies.UNKNOWN
            && random.nextDouble() * (1 - kept) < LENT * (model.correlation(well, next) - kept)) {
          own.read(next, steered);
          cells[next] = steered[cells[well]] > 0 ? cells[well] : Facies.UNKNOWN;
        }
      }
    }
  }

  int nodeCount() {
    return nodes.length;
  }

  void propagate() {
    // 1. Some nodes start afresh, the more the less their neighbours can tell of them.
    int unknown = 0;
    for (int node : nodes) {
      if (cells[node] == Facies.UNKNOWN && random.nextDouble() < level.freshShare()) {
        drawAfresh(node);
      }
      unknown += cells[node] == Facies.UNKNOWN ? 1 : 0;
    }
    if (unknown == nodes.length) {
      drawAfresh(nodes[0]);
      unknown--;
    }
    // 2. Each known node starts a thread, round after round.
    for (int round = 0; round < MOST_ROUNDS && unknown > 0 && level.freshShare() < 1; round++) {
      for (int node : nodes) {
        unknown -= cells[node] == Facies.UNKNOWN ? 0 : runThread(node);
      }
    }
    IntStream.of(nodes).filter(node -> cells[node] == Facies.UNKNOWN).forEach(this::drawAfresh);
  }

  /** Passes a facies on from neighbour to neighbour until it meets a known one; returns how far. */
  private int runThread(int start) {
    checkCancelled();
    int length = 0;
    int from = start;
    int next = neighbour(start, random.nextIndex(level.weights()));
    while (next >= 0 && cells[next] == Facies.UNKNOWN) {
      cells[next] = (byte) (own.vary() ? carried(from, next) : cells[from]);
      count(next);
      length++;
      from = next;
      next = neighbour(next, random.nextIndex(level.weights()));
    }
    return length;
  }

  /**
   * Where a facies grows less probable, so many of its threads turn into those that grow more
   * probable. That keeps the local probabilities with the fewest changes.
   */
  private int carried(int from, int to) {
    int facies = cells[from];
    own.read(from, votes);
    own.read(to, steered);
    if (steered[facies] > 0 && random.nextDouble() * votes[facies] <= steered[facies]) {
      return facies;
    }
    Arrays.setAll(votes, each -> Math.max(0, steered[each] - votes[each]));
    // A well may hold a facies that has no probability on either side.
    return random.nextIndex(StatUtils.sum(votes) > 0 ? votes : steered);
  }

  private int freshFacies(int node) {
    own.read(node, steered);
    servosystem.correct(node, steered);
    return random.nextIndex(steered);
  }

  private void drawAfresh(int node) {
    cells[node] = (byte) freshFacies(node);
    count(node);
  }

  private void count(int node) {
    if (model.inside.get(node)) {
      servosystem.add(node, cells[node]);
    }
  }

  /** Changes the nodes that do most harm first, until the variogram is the model's. */
  void cleanUp(int passes) {
    CleanUp gaps = new CleanUp(level.lags(), size, cells, nodes, own, model.sill());
    double majority = FIRST_MAJORITY;
    boolean done = gaps.done();
    for (int pass = 0; pass < passes && !done; pass++) {
      for (int i = 0; i < nodes.length && !done; i++) {
        checkCancelled();
        int node = nodes[i];
        if (held.get(node)) {
          continue;
        }
        double total = gaps.vote(node, votes);
        servosystem.correct(node, votes);
        votes[cells[node]] += majority * total;
        int winner = cells[node];
        for (int facies = 0; facies < votes.length; facies++) {
          winner = votes[facies] > votes[winner] ? facies : winner;
        }
        if (winner != cells[node]) {
          if (model.inside.get(node)) {
            servosystem.replace(node, cells[node], winner);
          }
          gaps.change(node, winner);
          done = gaps.done();
        }
      }
      majority *= EASING;
    }
  }

  private int neighbour(int node, int step) {
    return level
        .lattice()
        .neighbour(
            size.coordinate(node, 0), size.coordinate(node, 1), size.coordinate(node, 2), step);
  }

  private void checkCancelled() {
    if (++visits % NODES_BETWEEN_CHECKS == 0) {
      monitor.checkCancelled();
    }
  }
}
