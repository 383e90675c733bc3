package org.thalweg.mps;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * The nodes of one of the multiple grids, with their facies. They run on past the edges of the
 * simulation grid: a body at the edge then has neighbours on all sides, and takes a real shape
 * instead of lingering as a sliver.
 */
public final class MultipleGridLevel {
  private static final VarHandle EIGHT_NODES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  private final GridSize grid;
  private final Offset spacing;
  private final Offset first;
  private final GridSize size;
  private final PaddedLayout layout;
  private final byte[] facies;
  private final boolean[] inGrid;
  private final BitSet leftOut = new BitSet();

  /**
   * A lattice with nothing known.
   *
   * @param anchor a cell that is a node; the lattices of one realization share it
   * @param reach the farthest step, in nodes, that will be taken from a node
   */
  public MultipleGridLevel(GridSize grid, Offset spacing, Offset anchor, Offset reach) {
    this(grid, spacing, anchor, reach, Offset.of(axis -> margin(grid, spacing, axis)));
  }

  /** With so many nodes past each edge: at least one, where the grid has more than one cell. */
  public MultipleGridLevel(
      GridSize grid, Offset spacing, Offset anchor, Offset reach, Offset margin) {
    this.grid = grid;
    this.spacing = spacing;
    first =
        Offset.of(
            axis ->
                anchor.along(axis) % spacing.along(axis)
                    - margin.along(axis) * spacing.along(axis));
    Offset counts =
        Offset.of(
            axis ->
                Math.floorDiv(grid.along(axis) - 1 - first.along(axis), spacing.along(axis))
                    + 1
                    + margin.along(axis));
    size = new GridSize(counts.x(), counts.y(), counts.z());
    layout =
        new PaddedLayout(
            size, Offset.of(axis -> Math.max(size.along(axis) > 1 ? 1 : 0, reach.along(axis))));
    facies = layout.unknownCells();
    inGrid = new boolean[layout.length()];
    int from = layout.coordinate(nodeAtOrBefore(new Offset(spacing.x() - 1, 0, 0)), 0);
    int to = size.nx() - margin.x();
    forEachRow(
        (row, y, z) -> {
          if (grid.contains(0, first.y() + y * spacing.y(), first.z() + z * spacing.z())) {
            Arrays.fill(inGrid, row + from, row + to, true);
          }
        });
  }

  /** In 3D a second layer of margin would cost far more than it brings. */
  private static int margin(GridSize grid, int axis) {
    boolean solid = grid.nx() > 1 && grid.ny() > 1 && grid.nz() > 1;
    return grid.along(axis) == 1 ? 0 : solid ? 1 : 2;
  }

  /**
   * Nodes with data on one side only also match the image's rim, and would give the grid's rim its
   * proportions. In a plane, wide-set nodes are few enough to keep that a whole template away.
   */
  private static int margin(GridSize grid, Offset spacing, int axis) {
    return margin(grid, axis) == 2 && spacing.along(axis) >= 8 ? 4 : margin(grid, axis);
  }

  /** About how long the arrays of the finest lattice of a grid are. */
  public static double length(GridSize grid, Offset reach) {
    return PaddedLayout.length(grid, Offset.of(axis -> reach.along(axis) + 2 * margin(grid, axis)));
  }

  private interface RowVisitor {
    void visit(int row, int y, int z);
  }

  private void forEachRow(RowVisitor visitor) {
    for (int z = 0; z < size.nz(); z++) {
      for (int y = 0; y < size.ny(); y++) {
        visitor.visit(layout.index(0, y, z), y, z);
      }
    }
  }

  /** Its nodes along each axis, those of the margin included. */
  public GridSize size() {
    return size;
  }

  public PaddedLayout layout() {
    return layout;
  }

  /** The facies by node, to be read and written in place. */
  public byte[] facies() {
    return facies;
  }

  /** For each node, the number of the grid's cell that is nearest. */
  public int[] nearestCells() {
    int[] cells = new int[facies.length];
    IntBinaryOperator clamped =
        (i, axis) ->
            Math.max(
                0, Math.min(grid.along(axis) - 1, first.along(axis) + i * spacing.along(axis)));
    forEachRow(
        (row, y, z) -> {
          int start = grid.index(0, clamped.applyAsInt(y, 1), clamped.applyAsInt(z, 2));
          for (int x = 0; x < size.nx(); x++) {
            cells[row + x] = start + clamped.applyAsInt(x, 0);
          }
        });
    return cells;
  }

  /**
   * Makes the nodes on inactive cells part of the margin, and leaves out those far from any active
   * one.
   */
  public void restrict(int[] nearestCells, IntPredicate active) {
    int[] around =
        layout.steps(new Template(Template.box(Offset.of(axis -> size.along(axis) > 1 ? 1 : 0))));
    BitSet near = new BitSet();
    forEachRow(
        (row, y, z) ->
            IntStream.range(row, row + size.nx())
                .filter(node -> active.test(nearestCells[node]))
                .forEach(near::set));
    for (int node = 0; node < inGrid.length; node++) {
      inGrid[node] &= near.get(node);
    }
    // A thin active part may fall between the nodes of a coarse lattice, which then has no say in
    // it.
    for (int ring = 0; ring < margin(grid, 0) + margin(grid, 1) - 1; ring++) {
      for (int node : near.stream().toArray()) {
        IntStream.of(around)
            .map(step -> node + step)
            .filter(other -> other >= 0 && other < facies.length)
            .forEach(near::set);
      }
    }
    leftOut.set(0, facies.length);
    leftOut.andNot(near);
  }

  /** False for the nodes of the margin. */
  public boolean inGrid(int node) {
    return inGrid[node];
  }

  /** The cell that a node lies on, outside the grid for the margin. */
  public Offset cellOf(int node) {
    return Offset.of(
        axis -> first.along(axis) + layout.coordinate(node, axis) * spacing.along(axis));
  }

  /** The node on a cell of the grid, or else the last one before it along each axis. */
  public int nodeAtOrBefore(Offset cell) {
    return layout.index(
        (cell.x() - first.x()) / spacing.x(),
        (cell.y() - first.y()) / spacing.y(),
        (cell.z() - first.z()) / spacing.z());
  }

  /** Takes the facies of the nodes that it shares with the next coarser lattice. */
  public void inherit(MultipleGridLevel coarser) {
    copy(coarser, facies, axis -> sharedPositions(coarser, axis));
  }

  /** For each node, the axes along which it is off a coarser lattice: 1 for x, 2 for y, 4 for z. */
  public byte[] axesOff(MultipleGridLevel coarser) {
    byte[] axes = new byte[facies.length];
    int[] xs = sharedPositions(coarser, 0);
    int[] ys = sharedPositions(coarser, 1);
    int[] zs = sharedPositions(coarser, 2);
    forEachRow(
        (row, y, z) -> {
          int ofRow = (ys[y] < 0 ? 2 : 0) | (zs[z] < 0 ? 4 : 0);
          for (int x = 0; x < xs.length; x++) {
            axes[row + x] = (byte) (ofRow | xs[x] >>> 31);
          }
        });
    return axes;
  }

  private int[] sharedPositions(MultipleGridLevel coarser, int axis) {
    return positionsIn(
        coarser, axis, cells -> cells % coarser.spacing.along(axis) == 0 ? cells : -1);
  }

  /**
   * For each node, the facies of the coarser node whose block it lies in.
   *
   * @param side along each axis, 0 if blocks start at their node and 1 if they end there
   */
  public byte[] spread(MultipleGridLevel coarser, Offset side) {
    byte[] spread = layout.unknownCells();
    copy(
        coarser,
        spread,
        axis ->
            positionsIn(
                coarser,
                axis,
                cells ->
                    cells
                        + side.along(axis) * (coarser.spacing.along(axis) - spacing.along(axis))));
    return spread;
  }

  private void copy(MultipleGridLevel coarser, byte[] target, IntFunction<int[]> positions) {
    int[] xs = positions.apply(0);
    int[] ys = positions.apply(1);
    int[] zs = positions.apply(2);
    forEachRow(
        (row, y, z) -> {
          if (ys[y] >= 0 && zs[z] >= 0) {
            int source = coarser.layout.index(0, ys[y], zs[z]);
            for (int x = 0; x < xs.length; x++) {
              if (xs[x] >= 0) {
                target[row + x] = coarser.facies[source + xs[x]];
              }
            }
          }
        });
  }

  /** The shift moves a node's distance in cells from the first coarser node, or makes it -1. */
  private int[] positionsIn(MultipleGridLevel coarser, int axis, IntUnaryOperator shift) {
    int step = coarser.spacing.along(axis);
    return IntStream.range(0, size.along(axis))
        .map(i -> first.along(axis) + i * spacing.along(axis) - coarser.first.along(axis))
        .map(shift)
        .map(cells -> cells >= 0 && cells / step < coarser.size.along(axis) ? cells / step : -1)
        .toArray();
  }

  /** The nodes with no facies yet. */
  public int[] unknownNodes() {
    int[] nodes = new int[size.cells()];
    int count = 0;
    for (int row = 0; row < size.ny() * size.nz(); row++) {
      int start = layout.index(0, row % size.ny(), row / size.ny());
      for (int node = start; node < start + size.nx(); node++) {
        nodes[count] = node;
        count += facies[node] >>> 31;
      }
    }
    return leftOut.isEmpty()
        ? Arrays.copyOf(nodes, count)
        : IntStream.of(nodes).limit(count).filter(node -> !leftOut.get(node)).toArray();
  }

  /** The share of neighbours along axis 0, 1 or 2 that differ, among those that are known. */
  public double differing(int axis) {
    int step = layout.step(Offset.along(axis, 1));
    int end = size.along(axis) == 1 ? 0 : facies.length - step;
    int different = 0;
    int pairs = 0;
    // Eight nodes at a time. Unknown ones have their top bit set, and so has the padding.
    int node = 0;
    for (; node + Long.BYTES <= end; node += Long.BYTES) {
      long here = (long) EIGHT_NODES.get(facies, node);
      long next = (long) EIGHT_NODES.get(facies, node + step);
      long known = ~(here | next | LOW_BITS);
      pairs += Long.bitCount(known);
      different += Long.bitCount(known & ((here ^ next) & LOW_BITS) + LOW_BITS);
    }
    for (; node < end; node++) {
      int known = ~(facies[node] | facies[node + step]) >>> 31;
      pairs += known;
      different += facies[node] == facies[node + step] ? 0 : known;
    }
    return different / Math.max(1.0, pairs);
  }

  /** The facies of the grid's cells. Only for the finest lattice. */
  public byte[] toGrid() {
    byte[] cells = new byte[grid.cells()];
    for (int z = 0; z < grid.nz(); z++) {
      for (int y = 0; y < grid.ny(); y++) {
        int row = layout.index(-first.x(), y - first.y(), z - first.z());
        System.arraycopy(facies, row, cells, grid.index(0, y, z), grid.nx());
      }
    }
    return cells;
  }
}
