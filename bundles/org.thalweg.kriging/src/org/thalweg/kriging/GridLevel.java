package org.thalweg.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;

/**
 * One of the nested lattices that a grid is simulated on, with the steps to a node's neighbours.
 */
public final class GridLevel {
  /** A step in cells. */
  private record Step(int x, int y, int z, double squaredDistance) {}

  /** On a smaller lattice, few systems would repeat. */
  private static final int FEWEST_PERIODIC = 8192;

  private static final Comparator<Step> NEAREST_FIRST =
      Comparator.comparingDouble(Step::squaredDistance)
          .thenComparingInt(step -> Math.abs(step.z()))
          .thenComparingInt(step -> Math.abs(step.y()))
          .thenComparingInt(step -> step.x() * step.y());

  final int[] dx;
  final int[] dy;
  final int[] dz;
  final double[] squaredDistances;

  /** Each step in the numbering of the cells. */
  final int[] jumps;

  final StepsWithin within;

  private final int[] reach;
  private final GridGeometry grid;
  private final int[] spacing;

  /**
   * Lattices from a handful of nodes down to every cell. Each is about as dense along every axis,
   * measured in ranges, so that a few neighbours reach all ways.
   *
   * @param steps how many neighbours each is to know of, given the cells that it has per node
   */
  public static List<GridLevel> nested(GridGeometry grid, Variogram model, IntUnaryOperator steps) {
    Anisotropy metric = model.searchShape();
    double[] ranges =
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    grid.size().along(axis) == 1
                        ? 0
                        : metric.rangeAlong(axis) / grid.cellSize().along(axis))
            .toArray();
    int[] widest =
        IntStream.range(0, 3)
            .map(axis -> Math.max(1, Integer.highestOneBit(grid.size().along(axis) / 3)))
            .toArray();
    List<GridLevel> levels = new ArrayList<>();
    int[] spacing = {1, 1, 1};
    while (true) {
      levels.add(
          0,
          new GridLevel(
              grid,
              spacing.clone(),
              metric,
              steps.applyAsInt(spacing[0] * spacing[1] * spacing[2])));
      double densest =
          IntStream.range(0, 3)
              .filter(axis -> spacing[axis] < widest[axis])
              .mapToDouble(axis -> ranges[axis] / spacing[axis])
              .max()
              .orElse(0);
      if (densest == 0) {
        return levels;
      }
      for (int axis = 0; axis < 3; axis++) {
        spacing[axis] *=
            spacing[axis] < widest[axis] && ranges[axis] / spacing[axis] > densest / Math.sqrt(2)
                ? 2
                : 1;
      }
    }
  }

  private GridLevel(GridGeometry grid, int[] spacing, Anisotropy metric, int count) {
    this.grid = grid;
    this.spacing = spacing;
    List<Step> steps = nearestSteps(metric, count);
    dx = steps.stream().mapToInt(Step::x).toArray();
    dy = steps.stream().mapToInt(Step::y).toArray();
    dz = steps.stream().mapToInt(Step::z).toArray();
    squaredDistances = steps.stream().mapToDouble(Step::squaredDistance).toArray();
    jumps =
        steps.stream()
            .mapToInt(
                step -> step.x() + grid.size().nx() * (step.y() + grid.size().ny() * step.z()))
            .toArray();
    within = new StepsWithin(grid.size(), spacing, dx, dy, dz);
    reach =
        Stream.of(dx, dy, dz)
            .mapToInt(along -> IntStream.of(along).map(Math::abs).max().orElse(0))
            .toArray();
  }

  /** Grows outwards from the centre, and overshoots, since a thin ellipsoid is reached unevenly. */
  private List<Step> nearestSteps(Anisotropy metric, int count) {
    GridSize size = grid.size();
    Vector3 cell = grid.cellSize();
    Step centre = new Step(0, 0, 0, 0);
    Set<Step> seen = new LinkedHashSet<>(List.of(centre));
    PriorityQueue<Step> front = new PriorityQueue<>(NEAREST_FIRST);
    front.add(centre);
    for (int taken = 0; taken < 2 * count && !front.isEmpty(); taken++) {
      Step from = front.remove();
      for (int around = 0; around < 27; around++) {
        int x = from.x() + (around % 3 - 1) * spacing[0];
        int y = from.y() + (around / 3 % 3 - 1) * spacing[1];
        int z = from.z() + (around / 9 - 1) * spacing[2];
        Step step =
            new Step(x, y, z, metric.squaredDistance(x * cell.x(), y * cell.y(), z * cell.z()));
        if (size.contains(Math.abs(x), Math.abs(y), Math.abs(z)) && seen.add(step)) {
          front.add(step);
        }
      }
    }
    return seen.stream().skip(1).sorted(NEAREST_FIRST).limit(count).toList();
  }

  /** How many steps there are. They are numbered nearest first. */
  public int steps() {
    return dx.length;
  }

  /** The cell that a step leads to, or -1 outside the grid. */
  public int neighbour(int x, int y, int z, int step) {
    GridSize size = grid.size();
    return size.contains(x + dx[step], y + dy[step], z + dz[step])
        ? size.index(x + dx[step], y + dy[step], z + dz[step])
        : -1;
  }

  /** The covariance of two cells at these steps from one node. */
  double covariance(Variogram model, int step, int other) {
    Vector3 cell = grid.cellSize();
    return model.covariance(
        (dx[step] - dx[other]) * cell.x(),
        (dy[step] - dy[other]) * cell.y(),
        (dz[step] - dz[other]) * cell.z());
  }

  /** The covariance of a node with the cell at a step from it. */
  public double covariance(Variogram model, int step) {
    Vector3 cell = grid.cellSize();
    return model.covariance(dx[step] * cell.x(), dy[step] * cell.y(), dz[step] * cell.z());
  }

  /** Likewise, so many times that step away. */
  public double covarianceBeyond(Variogram model, int step, int times) {
    Vector3 cell = grid.cellSize();
    return model.covariance(
        times * dx[step] * cell.x(), times * dy[step] * cell.y(), times * dz[step] * cell.z());
  }

  /** The simple kriging weights of a node whose neighbours are all known. */
  public double[] weights(Variogram model) {
    KrigingSystem system = new KrigingSystem(steps());
    for (int i = 0; i < steps(); i++) {
      system.toTarget[i] = covariance(model, i);
      for (int j = 0; j < i; j++) {
        system.between[i][j] = covariance(model, i, j);
      }
    }
    system.solve(steps(), model.sill(), Drift.SIMPLE);
    return IntStream.range(0, steps()).mapToDouble(system::weight).toArray();
  }

  /** In cells. */
  public int spacing(int axis) {
    return spacing[axis];
  }

  public int cellsPerNode() {
    return spacing[0] * spacing[1] * spacing[2];
  }

  /**
   * The node nearest a cell.
   *
   * @param anchor a cell that is a node; the lattices of one realization share it
   */
  public int nodeNear(int cell, int anchor) {
    int[] place = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      int first = first(anchor, axis);
      int nodes = (grid.size().coordinate(cell, axis) - first + spacing[axis] / 2) / spacing[axis];
      place[axis] =
          first
              + spacing[axis]
                  * Math.min(nodes, (grid.size().along(axis) - 1 - first) / spacing[axis]);
    }
    return grid.size().index(place[0], place[1], place[2]);
  }

  /** The wanted cells among the nodes, in random order. */
  public int[] path(int anchor, IntPredicate wanted, RandomStream random) {
    GridSize size = grid.size();
    IntStream.Builder nodes = IntStream.builder();
    for (int z = first(anchor, 2); z < size.nz(); z += spacing[2]) {
      for (int y = first(anchor, 1); y < size.ny(); y += spacing[1]) {
        int end = size.index(size.nx(), y, z);
        for (int cell = size.index(first(anchor, 0), y, z); cell < end; cell += spacing[0]) {
          if (wanted.test(cell)) {
            nodes.add(cell);
          }
        }
      }
    }
    int[] path = nodes.build().toArray();
    random.shuffle(path, 0, path.length);
    return path;
  }

  /**
   * The same nodes. On a large lattice they come in an order that is random within a small tile and
   * repeats from tile to tile, so that most share their kriging system with many others (compare
   * Nussbaumer et al. 2018).
   */
  int[] periodicPath(int anchor, IntPredicate wanted, RandomStream random) {
    GridSize size = grid.size();
    if (size.cells() / cellsPerNode() < FEWEST_PERIODIC) {
      return path(anchor, wanted, random);
    }
    int period = size.nz() > 1 ? 4 : 8;
    GridSize tile = new GridSize(period, period, size.nz() > 1 ? period : 1);
    int[] places = IntStream.range(0, tile.cells()).toArray();
    random.shuffle(places, 0, places.length);
    IntBinaryOperator start =
        (place, axis) -> first(anchor, axis) + spacing[axis] * tile.coordinate(place, axis);
    int[] path =
        new int
            [IntStream.range(0, 3)
                .map(axis -> (size.along(axis) - 1) / spacing[axis] + 1)
                .reduce(1, (a, b) -> a * b)];
    int length = 0;
    for (int place : places) {
      IntStream.Builder found = IntStream.builder();
      for (int z = start.applyAsInt(place, 2); z < size.nz(); z += period * spacing[2]) {
        for (int y = start.applyAsInt(place, 1); y < size.ny(); y += period * spacing[1]) {
          found.add(size.index(0, y, z));
        }
      }
      // In their own order, a servosystem would make up in the north for the south.
      int[] rows = found.build().toArray();
      random.shuffle(rows, 0, rows.length);
      int west = start.applyAsInt(place, 0);
      for (int row : rows) {
        for (int x = west; x < size.nx(); x += period * spacing[0]) {
          path[length] = row + x;
          length += wanted.test(row + x) ? 1 : 0;
        }
      }
    }
    return Arrays.copyOf(path, length);
  }

  /** Whether every step from a cell stays within the grid. */
  boolean surrounds(int x, int y, int z) {
    GridSize size = grid.size();
    return x >= reach[0]
        && y >= reach[1]
        && z >= reach[2]
        && x + reach[0] < size.nx()
        && y + reach[1] < size.ny()
        && z + reach[2] < size.nz();
  }

  private int first(int anchor, int axis) {
    return grid.size().coordinate(anchor, axis) % spacing[axis];
  }
}
