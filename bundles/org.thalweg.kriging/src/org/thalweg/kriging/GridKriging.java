package org.thalweg.kriging;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.Memory;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridGeometry;

/**
 * Sequential kriging on a grid: a random path over nested lattices, on which each node is kriged
 * from the nearest known cells. Immutable.
 */
public final class GridKriging {
  /** Takes each node of a path. The node counts as known afterwards. */
  public interface Visitor {
    void visit(int cell, Neighbourhood neighbours);
  }

  /** Flags for the known cells, and the path while it is built. */
  public static final int BYTES_PER_CELL = 10;

  /** No node is kriged from more cells than this. */
  public static final int MOST_NEIGHBOURS = 64;

  private static final int NODES_BETWEEN_CHECKS = 1024;

  /** A model's covariances among a lattice's steps, and from each step to the node. */
  record Table(double[][] between, double[] toNode) {}

  final GridGeometry grid;
  final List<Variogram> models;
  final Drift drift;
  private final int neighbours;
  private final Variogram ranking;
  private final List<GridLevel> levels;
  private final List<List<Table>> tables;

  /**
   * Several models share each node's neighbours, which the one of the largest sill ranks.
   *
   * @param neighbours how many a node of the finest lattice is kriged from
   */
  public GridKriging(GridGeometry grid, List<Variogram> models, Drift drift, int neighbours) {
    this.grid = grid;
    this.models = List.copyOf(models);
    this.drift = drift;
    this.neighbours = neighbours;
    ranking = Collections.max(models, Comparator.comparingDouble(Variogram::sill));
    // At the start of a lattice, one node in four is known, or in 3D one in eight.
    int stepsEach = grid.size().nz() > 1 ? 8 : 5;
    levels = GridLevel.nested(grid, ranking, cells -> stepsEach * neighbours(cells));
    int steps = stepsEach * MOST_NEIGHBOURS;
    Memory.require(
        Double.BYTES * steps * steps / 2.0 * levels.size() * models.size(),
        "tabulating " + models.size() + " variograms",
        "give one for all");
    tables =
        levels.stream()
            .map(level -> models.stream().map(model -> tabulate(level, model)).toList())
            .toList();
  }

  /** Coarse lattices set the variogram near its range, and have few nodes, so they get more. */
  int neighbours(int cellsPerNode) {
    return cellsPerNode == 1
        ? neighbours
        : (int)
            Math.min(MOST_NEIGHBOURS, Math.round(neighbours * StrictMath.cbrt(2.0 * cellsPerNode)));
  }

  private static Table tabulate(GridLevel level, Variogram model) {
    double[][] between = new double[level.steps()][];
    Arrays.setAll(
        between,
        step ->
            IntStream.range(0, step)
                .mapToDouble(nearer -> level.covariance(model, step, nearer))
                .toArray());
    return new Table(
        between,
        IntStream.range(0, level.steps())
            .mapToDouble(step -> level.covariance(model, step))
            .toArray());
  }

  /**
   * Visits each active cell that holds no datum.
   *
   * @param data the cells known from the start; they act on every lattice from where they are
   * @param progress takes the number of cells visited so far
   */
  public void sweep(
      int[] data, IntPredicate active, RandomStream random, IntConsumer progress, Visitor visitor) {
    byte[] known = new byte[grid.size().cells()];
    IntStream.of(data).forEach(cell -> known[cell] = 1);
    Neighbourhood around = new Neighbourhood(this, known, data, ranking.searchShape());
    // Lattices in a fixed place would leave their print on the ensemble.
    int anchor = random.nextInt(grid.size().cells());
    int visited = 0;
    for (int level = 0; level < levels.size(); level++) {
      around.useLevel(levels.get(level), tables.get(level), anchor);
      for (int cell :
          levels
              .get(level)
              .periodicPath(anchor, node -> known[node] == 0 && active.test(node), random)) {
        if (visited++ % NODES_BETWEEN_CHECKS == 0) {
          progress.accept(visited);
        }
        around.gather(cell);
        visitor.visit(cell, around);
        known[cell] = 1;
      }
    }
  }
}
