package org.thalweg.structure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

/**
 * The regular grid that a kernel works on in place of a frame. It follows the layers, so bodies go
 * on across faults as they were deposited. Immutable.
 *
 * <p>As a rule its columns are the frame's, with j reversed if they mirror the map. If lengths and
 * directions must be true on a distorted frame, it is instead a finer lattice over the frame's
 * columns.
 */
public final class IndexSpace {
  /** A lattice this much finer than the columns gives each a node of its own, at any angle. */
  private static final double FINER = 0.7;

  private final Frame whole;

  /**
   * The chosen layers of the frame, not mirrored; and the cell of the frame that each of its cells
   * is.
   */
  final Frame part;

  private final int[] cells;
  final Plan plan;
  final boolean lattice;
  private final GridGeometry geometry;

  /** For each column of the part its node, and for each node the nearest active column. */
  private final int[] nodes;

  private final int[] columns;

  /**
   * Throws {@link InputException} if no cell is left.
   *
   * @param chosen which of the frame's active cells to cover
   */
  public IndexSpace(Frame whole, IntPredicate chosen, boolean trueToTheMap) {
    this.whole = whole;
    GridSize size = whole.size();
    IntPredicate wanted = cell -> whole.isActive(cell) && chosen.test(cell);
    IntSummaryStatistics layers =
        IntStream.range(0, size.cells())
            .filter(wanted)
            .map(cell -> size.coordinate(cell, 2))
            .summaryStatistics();
    if (layers.getCount() == 0) {
      throw new InputException("the grid has no active cell there; choose another");
    }
    int[] is = Frames.planes(0, size.nx());
    int[] js = whole.isMirrored() ? Frames.planes(size.ny(), 0) : Frames.planes(0, size.ny());
    int[] ks = Frames.planes(layers.getMin(), layers.getMax() + 1);
    int[] taken = Frames.cellsBetween(size, is, js, ks);
    cells = taken;
    part =
        (whole.isMirrored() || taken.length < size.cells()
                ? Frames.between(whole, is, js, ks)
                : whole)
            .where(cell -> wanted.test(taken[cell]));
    plan = new Plan(part);
    lattice = trueToTheMap && (plan.curved || plan.uneven);
    geometry = lattice ? lattice(part, plan) : part.geometry();
    nodes = IntStream.range(0, size.nx() * size.ny()).toArray();
    if (lattice) {
      Arrays.setAll(
          nodes,
          column ->
              Math.max(
                  0,
                  geometry.cellAt(
                      plan.along(plan.centres.get(column), 0),
                      plan.along(plan.centres.get(column), 1),
                      geometry.origin().z())));
      int[] own = new int[flat().cells()];
      IntStream.of(plan.active).forEach(column -> own[nodes[column]] = column + 1);
      columns =
          IntStream.of(Frames.nearest(flat(), node -> own[node] > 0))
              .map(node -> own[node] - 1)
              .toArray();
    } else {
      columns = nodes;
    }
  }

  private static GridGeometry lattice(Frame part, Plan plan) {
    double side = Numbers.round(FINER * Math.min(plan.shortSides[0], plan.shortSides[1]), 2);
    List<DoubleSummaryStatistics> spans =
        IntStream.range(0, 2)
            .mapToObj(
                axis ->
                    IntStream.of(plan.active)
                        .mapToDouble(column -> plan.along(plan.centres.get(column), axis))
                        .summaryStatistics())
            .toList();
    IntUnaryOperator count =
        axis ->
            (int)
                Math.min(
                    1e9,
                    Math.round((spans.get(axis).getMax() - spans.get(axis).getMin()) / side) + 1);
    return new GridGeometry(
        new GridSize(count.applyAsInt(0), count.applyAsInt(1), part.size().nz()),
        new Vector3(spans.get(0).getMin(), spans.get(1).getMin(), part.geometry().origin().z()),
        new Vector3(side, side, part.geometry().cellSize().z()));
  }

  public Frame frame() {
    return whole;
  }

  /** The kernel's grid. */
  public GridGeometry geometry() {
    return geometry;
  }

  /** Whether the kernel's coordinates are the map's. */
  public boolean isTheMap() {
    return whole.isRegular();
  }

  /** Whether its results carry no frame, so that whatever follows places wells as in any box. */
  boolean isPlain() {
    return isTheMap()
        && part.activeCells() == whole.size().cells()
        && whole.zones().isEmpty()
        && whole.unit().isEmpty();
  }

  private GridSize flat() {
    return new GridSize(geometry.size().nx(), geometry.size().ny(), 1);
  }

  /** The kernel's cell for one of the part. */
  int cellOf(int ofPart) {
    return nodes[ofPart % nodes.length] + ofPart / nodes.length * columns.length;
  }

  /** The part's cell for one of the kernel. */
  int partOf(int cell) {
    return columns[cell % columns.length] + cell / columns.length * nodes.length;
  }

  /** The frame's cell for one of the kernel. */
  int wholeOf(int cell) {
    return cells[partOf(cell)];
  }

  Vector3 centre(int cell) {
    return new Vector3(
        geometry.centre(cell, 0), geometry.centre(cell, 1), geometry.centre(cell, 2));
  }

  /**
   * Values in the frame's cells, in the kernel's. With the frame's own columns they keep their true
   * shape.
   */
  public Property toKernel(Property values) {
    Property moved =
        values.rows(IntStream.range(0, geometry.size().cells()).map(this::wholeOf).toArray());
    return lattice ? moved : moved.in(part);
  }

  /** The frame of what {@link #toKernel} gives. */
  public Frame shape() {
    return part;
  }

  /** Values in the kernel's cells, in the frame's. Those that were not chosen stay empty. */
  public Property toFrame(Property values) {
    int[] rows = new int[whole.size().cells()];
    Arrays.fill(rows, -1);
    for (int cell = 0; cell < cells.length; cell++) {
      rows[cells[cell]] = part.isActive(cell) ? cellOf(cell) : -1;
    }
    return whole.grid(List.of(values.rows(rows))).properties().get(0);
  }
}
