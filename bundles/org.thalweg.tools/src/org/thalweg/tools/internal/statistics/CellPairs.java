package org.thalweg.tools.internal.statistics;

import java.util.function.IntUnaryOperator;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

/** Pairs of a grid's cells: horizontal within a layer, and vertical within a column. */
final class CellPairs implements Pairs {
  /** A frame's cells may be smaller than their mean, so that more of them lie within reach. */
  private static final double UNEVEN = 1.5;

  private final GridSize size;
  private final Vector3 cell;
  private final double[] values;
  private final double[] xs;
  private final double[] ys;
  private final boolean framed;

  CellPairs(Grid grid, Property column) {
    size = grid.size();
    cell = grid.geometry().cellSize();
    framed = grid.frame().isPresent();
    Memory.require(24.0 * size.cells(), "the variogram of a " + size + " grid", "crop it");
    values = column.toArray();
    xs = new double[values.length];
    ys = new double[values.length];
    for (int index = 0; index < values.length; index++) {
      Vector3 centre = grid.centre(index);
      xs[index] = centre.x();
      ys[index] = centre.y();
    }
  }

  /** Whole cells, out to about a quarter of the grid. */
  @Override
  public double lag(int lags) {
    double side = Math.max(size.nx() > 1 ? cell.x() : 0, size.ny() > 1 ? cell.y() : 0);
    double extent = Math.max(size.nx() * cell.x(), size.ny() * cell.y());
    return side == 0
        ? 1
        : Numbers.round(side * Math.max(1, Math.floor(extent / 4 / lags / side)), 6);
  }

  @Override
  public double verticalLag(int lags) {
    return Numbers.round(cell.z() * Math.max(1, size.nz() / 3 / lags), 6);
  }

  @Override
  public boolean addTo(LagBins bins, Monitor monitor) {
    IntUnaryOperator window =
        axis ->
            (int)
                Math.min(
                    size.along(axis) - 1,
                    (framed ? UNEVEN : 1) * bins.layout.reach() / cell.along(axis));
    int wide = window.applyAsInt(0);
    int deep = window.applyAsInt(1);
    // Far offsets are many and alike, so they are thinned in proportion to their length.
    double thinning =
        (wide + 0.5) * (deep + 0.5) * 2 * values.length <= BUDGET
            ? 0
            : Math.PI * Math.max(wide, deep) * values.length / BUDGET;
    RandomStream random = new RandomStream(1, 1);
    for (int dj = 0; dj <= deep; dj++) {
      monitor.progress(dj / (deep + 1.0));
      for (int di = dj == 0 ? 1 : -wide; di <= wide; di++) {
        monitor.checkCancelled();
        addOffset(
            di,
            dj,
            (int)
                Math.max(
                    1,
                    Math.min(
                        values.length, thinning * Math.sqrt((double) di * di + (double) dj * dj))),
            bins,
            random);
      }
    }
    int layer = size.nx() * size.ny();
    int layers = (int) Math.min(size.nz() / 2, bins.layout.verticalReach() / cell.z());
    int stride = (int) Math.max(1, (double) layers * values.length / BUDGET);
    for (int dk = 1; dk <= layers; dk++) {
      monitor.checkCancelled();
      for (int tail = Pairs.step(stride, random) - 1;
          tail < values.length - dk * layer;
          tail += Pairs.step(stride, random)) {
        double difference = values[tail + dk * layer] - values[tail];
        if (!Double.isNaN(difference)) {
          bins.addVertical(dk * cell.z(), difference);
        }
      }
    }
    return thinning == 0 && stride == 1;
  }

  private void addOffset(int di, int dj, int stride, LagBins bins, RandomStream random) {
    for (long next = random.nextInt(stride);
        next < values.length;
        next += Pairs.step(stride, random)) {
      int tail = (int) next;
      if (size.contains(size.coordinate(tail, 0) + di, size.coordinate(tail, 1) + dj, 0)) {
        int head = tail + di + dj * size.nx();
        double difference = values[head] - values[tail];
        if (!Double.isNaN(difference)) {
          bins.addHorizontal(xs[head] - xs[tail], ys[head] - ys[tail], difference);
        }
      }
    }
  }
}
