package org.thalweg.kriging;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.data.GridSize;

/** The known cells nearest one node of a sweep, and their kriging weights. Not thread-safe. */
public final class Neighbourhood {
  private static final int OFF_LATTICE = -1;
  private static final int EDGE_STEPS = 4;

  private final GridKriging kriging;
  private final GridSize size;

  /** 1 for a known cell, else 0. */
  private final byte[] known;

  private final SolvedSystems solved = new SolvedSystems();
  private final int[] data;
  private final Anisotropy metric;
  private final KrigingSystem system;

  private final int[] cells;

  /** For each neighbour, the lattice's step to it. */
  private final int[] steps;

  private @Nullable GridLevel level;
  private List<GridKriging.Table> tables = List.of();
  private int[] offLattice = {};
  private PointSearch offLatticeSearch;
  private Nearest nearData = new Nearest(1);
  private int wanted;
  private int node;
  private int count;
  private boolean allOnLattice;
  private boolean atEdge;

  Neighbourhood(GridKriging kriging, byte[] known, int[] data, Anisotropy metric) {
    this.kriging = kriging;
    this.known = known;
    this.data = data;
    this.metric = metric;
    size = kriging.grid.size();
    system = new KrigingSystem(GridKriging.MOST_NEIGHBOURS);
    cells = new int[GridKriging.MOST_NEIGHBOURS];
    steps = new int[cells.length];
    offLatticeSearch = new PointSearch(metric);
  }

  void useLevel(GridLevel next, List<GridKriging.Table> nextTables, int anchor) {
    level = next;
    solved.clear();
    tables = nextTables;
    wanted = kriging.neighbours(next.cellsPerNode());
    // The samples of one well must not crowd out every node.
    nearData = new Nearest((wanted + 1) / 2);
    offLattice =
        next.cellsPerNode() == 1
            ? new int[0]
            : IntStream.of(data).filter(cell -> next.nodeNear(cell, anchor) != cell).toArray();
    offLatticeSearch = new PointSearch(metric);
    for (int cell : offLattice) {
      offLatticeSearch.add(position(cell, 0), position(cell, 1), position(cell, 2));
    }
  }

  void gather(int cell) {
    GridLevel lattice = Objects.requireNonNull(level);
    node = cell;
    count = 0;
    atEdge = false;
    int x = size.coordinate(cell, 0);
    int y = size.coordinate(cell, 1);
    int z = size.coordinate(cell, 2);
    if (lattice.surrounds(x, y, z)) {
      gatherInside(lattice.jumps);
    } else {
      gatherNearEdge(lattice, x, y, z);
    }
    allOnLattice = true;
    if (offLattice.length > 0) {
      mergeData(lattice);
    }
  }

  /** The hot loop, with no branch on what is known. */
  private void gatherInside(int[] jumps) {
    int found = 0;
    for (int step = 0; step < jumps.length && found < wanted; step++) {
      int neighbour = node + jumps[step];
      cells[found] = neighbour;
      steps[found] = step;
      found += known[neighbour];
    }
    count = found;
  }

  private void gatherNearEdge(GridLevel lattice, int x, int y, int z) {
    int[] jumps = lattice.jumps;
    int found = 0;
    int step = 0;
    int firstOutside = 0;
    for (int word = 0; word < lattice.within.words() && found < wanted; word++) {
      long left = lattice.within.around(x, y, z, word);
      firstOutside = word == 0 ? Long.numberOfTrailingZeros(~left) : firstOutside;
      for (; left != 0 && found < wanted; left &= left - 1) {
        step = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        int neighbour = node + jumps[step];
        cells[found] = neighbour;
        steps[found] = step;
        found += known[neighbour];
      }
    }
    count = found;
    atEdge = firstOutside < Math.min(EDGE_STEPS, found < wanted ? jumps.length : step);
  }

  private void mergeData(GridLevel lattice) {
    nearData.clear(
        count < wanted ? Double.POSITIVE_INFINITY : lattice.squaredDistances[steps[count - 1]]);
    offLatticeSearch.search(position(node, 0), position(node, 1), position(node, 2), nearData);
    int place = 0;
    for (int i = 0; i < nearData.size; i++) {
      while (place < count
          && lattice.squaredDistances[steps[place]] <= nearData.squaredDistances[i]) {
        place++;
      }
      if (place < wanted) {
        count = Math.min(count + 1, wanted);
        System.arraycopy(cells, place, cells, place + 1, count - 1 - place);
        System.arraycopy(steps, place, steps, place + 1, count - 1 - place);
        cells[place] = offLattice[nearData.items[i]];
        steps[place++] = OFF_LATTICE;
        allOnLattice = false;
      }
    }
  }

  private double position(int cell, int axis) {
    return size.coordinate(cell, axis) * kriging.grid.cellSize().along(axis);
  }

  /** Whether one of the lattice's nearest steps leads out of the grid. */
  public boolean atEdge() {
    return atEdge;
  }

  public int size() {
    return count;
  }

  public int cell(int neighbour) {
    return cells[neighbour];
  }

  /**
   * The rank of a neighbour's step on this lattice, nearest first; -1 for a datum between nodes.
   */
  public int step(int neighbour) {
    return steps[neighbour];
  }

  /** The cells per node of this lattice, which tells the lattices apart. */
  public int coarseness() {
    return Objects.requireNonNull(level).cellsPerNode();
  }

  /** The weights under one of the models. They hold until the next call. */
  public KrigingSystem solve(int modelNumber) {
    if (allOnLattice && solved.recall(modelNumber, steps, count, system)) {
      return system;
    }
    Variogram model = kriging.models.get(modelNumber);
    GridKriging.Table table = tables.get(modelNumber);
    // A mean estimated from a few cells would run wild.
    Drift drift = count > 2 * kriging.drift.terms + 1 ? kriging.drift : Drift.SIMPLE;
    for (int i = 0; i < count && (!allOnLattice || drift == Drift.TREND); i++) {
      for (int axis = 0; axis < 3; axis++) {
        system.offsets[axis][i] = position(cells[i], axis) - position(node, axis);
      }
    }
    double[] x = system.offsets[0];
    double[] y = system.offsets[1];
    double[] z = system.offsets[2];
    for (int i = 0; i < count; i++) {
      int step = steps[i];
      system.toTarget[i] =
          step == OFF_LATTICE ? model.covariance(x[i], y[i], z[i]) : table.toNode()[step];
      double[] tabulated = table.between()[Math.max(0, step)];
      double[] row = system.between[i];
      for (int j = 0; j < i; j++) {
        row[j] =
            step == OFF_LATTICE || steps[j] == OFF_LATTICE
                ? model.covariance(x[i] - x[j], y[i] - y[j], z[i] - z[j])
                : tabulated[steps[j]];
      }
    }
    system.solve(count, model.sill(), drift);
    if (allOnLattice) {
      solved.keep(modelNumber, steps, count, system);
    } else {
      solved.pass();
    }
    return system;
  }
}
