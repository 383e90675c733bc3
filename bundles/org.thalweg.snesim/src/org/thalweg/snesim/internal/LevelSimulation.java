package org.thalweg.snesim.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.thalweg.constraints.TauServosystem;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.threads.Cores;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.MultipleGridLevel;

/** Simulates one grid of one realization, by the five steps of Strebelle and Remy's section 4. */
final class LevelSimulation {
  private static final int NODES_BETWEEN_CHECKS = 256;

  private final SnesimModel model;
  private final Level level;
  private final MultipleGridLevel lattice;
  private final RandomStream random;
  private final Monitor monitor;
  private final WellNodes wells;
  private final DropCounts drops;
  private final ConditionalInference.Scratch scratch;
  private final TauServosystem servosystem;

  /** One for each thread that has helped, and is not drawing now. */
  private final Queue<NodeSimulation> idle = new ConcurrentLinkedQueue<>();

  /** The share of the realization's nodes that are known before this grid, and after it. */
  private final double doneBefore;

  private final double doneAfter;

  LevelSimulation(
      SnesimModel model,
      Trends own,
      Level level,
      MultipleGridLevel lattice,
      GriddedWells samples,
      RandomStream random,
      @Nullable Diagnostics diagnostics,
      Monitor monitor) {
    this.model = model;
    this.level = level;
    this.lattice = lattice;
    this.random = random;
    this.monitor = monitor;
    wells = new WellNodes(samples, lattice, level.spacing());
    drops = new DropCounts(lattice.layout().length(), level.threshold());
    scratch =
        new ConditionalInference.Scratch(
            lattice,
            samples,
            wells,
            drops,
            model.trends.vary() ? lattice.nearestCells() : new int[0],
            diagnostics);
    if (!model.trends.regionalImages().allActive()) {
      lattice.restrict(scratch.cells(), model.trends.regionalImages()::active);
    }
    servosystem = new TauServosystem(own, model.servo, model.damping);
    Offset spacing = level.spacing();
    doneAfter = 1.0 / (spacing.x() * spacing.y() * spacing.z());
    doneBefore = doneAfter / (model.geometry().size().nz() > 1 ? 8 : 4);
  }

  /**
   * Draws the grid's nodes.
   *
   * @param axesOff from {@link MultipleGridLevel#axesOff}, or empty for the coarsest grid
   */
  void run(byte[] axesOff) {
    countInherited();
    int[] path = lattice.unknownNodes();
    int markedBefore = Integer.MAX_VALUE;
    for (int pass = 0; ; pass++) {
      boolean mayRepeat = pass < level.passes();
      // 1 to 3. Draw each unknown node along a random path, and mark the data that had to be
      // dropped.
      PathOrder order = new PathOrder(wells, pass == 0 ? axesOff : new byte[0]);
      Optional<Bands> bands = Bands.of(path, lattice, model.template.reach(), order, random);
      if (bands.isPresent()) {
        drawInBands(bands.get(), path.length, pass == 0, mayRepeat);
      } else {
        order.arrange(path, random);
        draw(new Bands.Turn(path, 0, path.length, random), mayRepeat, servosystem, pass == 0);
      }
      if (!mayRepeat) {
        return;
      }
      path = drops.takeMarked();
      // 5. Stop when the nodes to be simulated again no longer get fewer.
      if (path.length == 0 || path.length >= markedBefore || smoothEnough()) {
        return;
      }
      markedBefore = path.length;
      // 4. Remove the values of the marked nodes, which are never wells.
      erase(path);
    }
  }

  /**
   * Each turn steers by the counts from before its phase and by its own, whichever thread takes it.
   */
  private void drawInBands(Bands bands, int nodes, boolean first, boolean countDrops) {
    double done = 0;
    for (int phase = 0; phase < bands.phases(); phase++) {
      List<Bands.Turn> turns = bands.turns(phase);
      List<TauServosystem> own =
          Cores.map(
              turns.size(),
              i -> {
                TauServosystem branch = servosystem.branch();
                draw(turns.get(i), countDrops, branch, false);
                return branch;
              });
      servosystem.merge(own);
      done += turns.stream().mapToInt(turn -> turn.to() - turn.from()).sum();
      if (first) {
        monitor.progress(doneBefore + (doneAfter - doneBefore) * done / nodes);
      }
    }
  }

  private void draw(Bands.Turn turn, boolean countDrops, TauServosystem by, boolean tellProgress) {
    NodeSimulation nodes =
        Objects.requireNonNullElseGet(idle.poll(), () -> new NodeSimulation(model, level, scratch));
    for (int from = turn.from(); from < turn.to(); from += NODES_BETWEEN_CHECKS) {
      monitor.checkCancelled();
      if (tellProgress) {
        monitor.progress(doneBefore + (doneAfter - doneBefore) * from / turn.to());
      }
      nodes.simulate(
          turn.path(),
          from,
          Math.min(turn.to(), from + NODES_BETWEEN_CHECKS),
          countDrops,
          by,
          turn.random());
    }
    idle.add(nodes);
  }

  private void countInherited() {
    byte[] facies = lattice.facies();
    for (int node = 0; node < facies.length; node++) {
      if (facies[node] != Facies.UNKNOWN && lattice.inGrid(node)) {
        servosystem.add(scratch.cellOf(node), facies[node]);
      }
    }
  }

  private void erase(int[] nodes) {
    byte[] facies = lattice.facies();
    for (int node : nodes) {
      if (lattice.inGrid(node)) {
        servosystem.remove(scratch.cellOf(node), facies[node]);
      }
      facies[node] = Facies.UNKNOWN;
    }
  }

  /** Passes remove odd shapes first, and then start to straighten and merge sound ones. */
  private boolean smoothEnough() {
    return lattice.differing(0) + lattice.differing(1) + lattice.differing(2)
        < level.leastBoundaries();
  }
}
