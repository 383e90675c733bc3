package org.thalweg.tools.internal.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

/**
 * Pairs of scattered samples. Those at one level are horizontal, and those in a cone about the
 * upright are vertical.
 */
final class PointPairs implements Pairs {
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final double[] values;
  private final Optional<Double> level;

  /**
   * Samples are at one level if their z differ by no more than a height; by default half a vertical
   * lag.
   */
  PointPairs(List<Vector3> places, Property column, Optional<Double> level) {
    int[] rows =
        IntStream.range(0, column.size()).filter(row -> !Double.isNaN(column.value(row))).toArray();
    List<Vector3> known = IntStream.of(rows).mapToObj(places::get).toList();
    xs = known.stream().mapToDouble(Vector3::x).toArray();
    ys = known.stream().mapToDouble(Vector3::y).toArray();
    zs = known.stream().mapToDouble(Vector3::z).toArray();
    values = IntStream.of(rows).mapToDouble(column::value).toArray();
    this.level = level;
  }

  /**
   * The few cells of a grid that have values, with its layers laid flat and its columns upright.
   */
  static PointPairs of(Grid grid, Property column) {
    GridSize size = grid.size();
    double thickness = grid.geometry().cellSize().z();
    int[] cells =
        IntStream.range(0, size.cells())
            .filter(cell -> !Double.isNaN(column.value(cell)))
            .toArray();
    Map<Integer, Vector3> columns = new HashMap<>();
    List<Vector3> places = new ArrayList<>();
    for (int cell : cells) {
      Vector3 at =
          columns.computeIfAbsent(cell % (size.nx() * size.ny()), any -> grid.centre(cell));
      places.add(new Vector3(at.x(), at.y(), size.coordinate(cell, 2) * thickness));
    }
    return new PointPairs(places, column.rows(cells), Optional.of(thickness / 2));
  }

  private static double extent(double[] coordinates) {
    return StatUtils.max(coordinates) - StatUtils.min(coordinates);
  }

  @Override
  public double lag(int lags) {
    double extent = Math.max(extent(xs), extent(ys));
    return extent > 0 ? Numbers.round(extent / 2 / lags, 2) : 1;
  }

  /** No shorter than the usual step from a sample to the next below it, lest classes be empty. */
  @Override
  public double verticalLag(int lags) {
    double step =
        Distribution.of(
                IntStream.range(1, zs.length)
                    .mapToDouble(i -> Math.abs(zs[i] - zs[i - 1]))
                    .filter(dz -> dz > 0)
                    .toArray())
            .quantile(0.25);
    return step > 0 ? Numbers.round(Math.max(step, extent(zs) / 2 / lags), 3) : 1;
  }

  @Override
  public boolean addTo(LagBins bins, Monitor monitor) {
    double height = level.orElse(bins.layout.verticalLag() / 2);
    double cone = StrictMath.tan(Math.toRadians(Math.min(45, bins.layout.tolerance())));
    int stride = (int) Math.ceil(values.length / 2.0 * values.length / (4 * BUDGET));
    RandomStream random = new RandomStream(1, 1);
    for (int tail = 0; tail < values.length; tail++) {
      monitor.checkCancelled();
      for (int head = tail + Pairs.step(stride, random);
          head < values.length;
          head += Pairs.step(stride, random)) {
        double dx = xs[head] - xs[tail];
        double dy = ys[head] - ys[tail];
        double dz = Math.abs(zs[head] - zs[tail]);
        if (dz > 0 && dx * dx + dy * dy <= cone * cone * dz * dz) {
          bins.addVertical(dz, values[head] - values[tail]);
        } else if (dz <= height) {
          bins.addHorizontal(dx, dy, values[head] - values[tail]);
        }
      }
    }
    return stride == 1;
  }
}
