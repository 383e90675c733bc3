package org.thalweg.flow.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.threads.Cores;
import org.thalweg.flow.internal.solver.SteadyFlow;
import org.thalweg.structure.Frames;
import org.thalweg.structure.Mean;

/** A grid's cells in blocks, each of which becomes one coarse cell. Immutable. */
final class Blocks {
  private final Frame fine;
  private final int[][] planes;
  private final GridSize size;
  private final double[] volumes;

  /** Blocks are counted from the top of each zone, and the last along each axis may be smaller. */
  Blocks(Frame fine, GridSize block) {
    this.fine = fine;
    GridSize own = fine.size();
    IntFunction<int[]> even =
        axis ->
            IntStream.rangeClosed(0, own.along(axis))
                .filter(n -> n % block.along(axis) == 0 || n == own.along(axis))
                .toArray();
    Deque<Integer> levels = new ArrayDeque<>(List.of(own.nz()));
    for (int k = own.nz() - 1; k >= 0; k--) {
      if (k == 0 || levels.getFirst() - k == block.nz() || fine.zoneOf(k) != fine.zoneOf(k - 1)) {
        levels.addFirst(k);
      }
    }
    planes =
        new int[][] {
          even.apply(0), even.apply(1), levels.stream().mapToInt(Integer::intValue).toArray()
        };
    size = new GridSize(planes[0].length - 1, planes[1].length - 1, planes[2].length - 1);
    volumes = IntStream.range(0, own.cells()).mapToDouble(fine::volume).toArray();
  }

  /** A block is active if any of its cells is. */
  Frame coarse() {
    return Frames.between(fine, planes[0], planes[1], planes[2])
        .withZones(Frames.zonesBetween(fine, planes[2]))
        .where(block -> IntStream.of(cells(block)).anyMatch(fine::isActive));
  }

  private int[] planes(int block, int axis) {
    int index = size.coordinate(block, axis);
    return Frames.planes(planes[axis][index], planes[axis][index + 1]);
  }

  private int[] cells(int block) {
    return Frames.cellsBetween(fine.size(), planes(block, 0), planes(block, 1), planes(block, 2));
  }

  /**
   * By volume; of codes, the commonest. An amount is diluted by the block's inactive cells, so that
   * the pore volume is kept.
   */
  Property mean(Property values, Mean mean, Monitor monitor) {
    double[] means = new double[size.cells()];
    for (int block = 0; block < means.length; block++) {
      monitor.checkCancelled();
      Mean.Sum sum = mean.of(values);
      int[] cells = cells(block);
      double whole = IntStream.of(cells).mapToDouble(cell -> volumes[cell]).sum();
      int[] active = IntStream.of(cells).filter(fine::isActive).toArray();
      double share = IntStream.of(active).mapToDouble(cell -> volumes[cell]).sum() / whole;
      IntStream.of(active)
          .forEach(cell -> sum.add(values.value(cell), share > 0 ? volumes[cell] : 1));
      means[block] = values.isCategorical() || !(share > 0) ? sum.value() : share * sum.value();
    }
    return Property.of(values.name(), means).as(values.type());
  }

  /** The effective permeability of each block along i, j and k, with its other sides closed. */
  List<Property> byFlow(List<Property> permeability, Monitor monitor) {
    Medium.atOnce(
        new GridSize(planes[0][1], planes[1][1], planes[2][size.nz()] - planes[2][size.nz() - 1]));
    double[][] found = new double[3][size.cells()];
    Cores.forEach(
        size.cells(),
        block -> {
          monitor.checkCancelled();
          int[] cells = cells(block);
          Frame shape = Frames.between(fine, planes(block, 0), planes(block, 1), planes(block, 2));
          double[] own =
              effective(
                  shape.where(cell -> fine.isActive(cells[cell])),
                  permeability.stream().map(values -> values.rows(cells)).toList(),
                  monitor);
          // The coarse cell has the block's distortion too, which must not count twice.
          double[] unit =
              shape.isFlat() && fine.isRegular()
                  ? new double[] {1, 1, 1}
                  : effective(
                      shape,
                      Collections.nCopies(
                          3,
                          Property.of(
                              "unit", IntStream.of(cells).mapToDouble(cell -> 1).toArray())),
                      monitor);
          boolean active = IntStream.of(cells).anyMatch(fine::isActive);
          for (int axis = 0; axis < 3; axis++) {
            found[axis][block] =
                !active ? Double.NaN : own[axis] > 0 ? Numbers.round(own[axis] / unit[axis], 9) : 0;
          }
        });
    return IntStream.range(0, 3)
        .mapToObj(
            axis -> Property.of("permeability", found[axis]).as(permeability.get(axis).type()))
        .toList();
  }

  private static double[] effective(Frame block, List<Property> permeability, Monitor monitor) {
    Connections grid = new Connections(block, monitor);
    Permeameter permeameter = new Permeameter(grid, false);
    Medium medium = Medium.of(grid, permeability);
    return IntStream.range(0, 3)
        .mapToDouble(axis -> permeameter.along(axis, medium, SteadyFlow.RATE_ONLY, monitor))
        .toArray();
  }
}
