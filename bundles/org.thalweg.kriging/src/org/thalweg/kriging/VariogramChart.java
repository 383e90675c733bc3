package org.thalweg.kriging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;

/** A model's curves over the experimental points, along and across its major axis and upright. */
public final class VariogramChart {
  private static final int[] COLOURS = {0x0072b2, 0xd55e00};
  private static final Vector3 UP = new Vector3(0, 0, 1);
  private static final int CURVE_POINTS = 120;

  private VariogramChart() {}

  /** The vertical has a chart of its own, since its distances are as a rule far shorter. */
  public static List<Chart> of(VariogramComparison comparison, GridGeometry grid) {
    Variogram model = comparison.model();
    List<ExperimentalVariogram.Lag> lags =
        comparison.measured().map(ExperimentalVariogram::lags).orElse(List.of());
    double azimuth =
        model.structures().stream()
            .max(Comparator.comparingDouble(Structure::sill))
            .map(structure -> structure.anisotropy().angles().x())
            .orElse(0.0);
    Rotation axes = Rotation.of(azimuth, 0, 0);
    List<Vector3> level =
        Stream.of(axes.major(), axes.medium())
            .map(wanted -> nearest(wanted, lags))
            .distinct()
            .toList();
    Chart horizontal = chart("Variogram of " + comparison.subject(), model, lags, level, grid);
    return grid.size().nz() == 1
        ? List.of(horizontal)
        : List.of(
            horizontal,
            chart("Vertical variogram of " + comparison.subject(), model, lags, List.of(UP), grid));
  }

  private static Chart chart(
      String title,
      Variogram model,
      List<ExperimentalVariogram.Lag> lags,
      List<Vector3> directions,
      GridGeometry grid) {
    List<Series> series = new ArrayList<>();
    for (Vector3 way : directions) {
      int colour = COLOURS[directions.indexOf(way)];
      List<ExperimentalVariogram.Lag> along =
          lags.stream().filter(lag -> alignment(lag.offset(), way) > 1 - 1e-9).toList();
      double[] distances = along.stream().mapToDouble(lag -> length(lag.offset())).toArray();
      double reach = DoubleStream.of(distances).max().orElse(halfExtent(grid, way));
      // From just above 0, where the nugget has its full height.
      double[] x =
          IntStream.rangeClosed(0, CURVE_POINTS)
              .mapToDouble(i -> reach * Math.max(i, 1e-6) / CURVE_POINTS)
              .toArray();
      double[] y =
          DoubleStream.of(x).map(h -> model.gamma(h * way.x(), h * way.y(), h * way.z())).toArray();
      double[] measured = along.stream().mapToDouble(ExperimentalVariogram.Lag::gamma).toArray();
      Stream.of(
              Series.of(Series.Style.LINE, x, y), Series.of(Series.Style.DOTS, distances, measured))
          .forEach(layer -> series.add(layer.named(describe(way)).coloured(colour)));
    }
    return new Chart(
        title,
        Axis.of("Distance", Axis.Scale.FROM_ZERO),
        Axis.of("Semivariance", Axis.Scale.FROM_ZERO),
        series);
  }

  /** The model is drawn in a direction that was measured, so that the two can be compared. */
  private static Vector3 nearest(Vector3 wanted, List<ExperimentalVariogram.Lag> lags) {
    return lags.stream()
        .map(ExperimentalVariogram.Lag::offset)
        .filter(offset -> offset.z() == 0)
        .max(Comparator.comparingDouble(offset -> alignment(offset, wanted)))
        .map(offset -> new Vector3(offset.x() / length(offset), offset.y() / length(offset), 0))
        .orElse(wanted);
  }

  private static double alignment(Vector3 offset, Vector3 unit) {
    return Math.abs(offset.x() * unit.x() + offset.y() * unit.y() + offset.z() * unit.z())
        / length(offset);
  }

  private static double length(Vector3 v) {
    return Math.sqrt(v.x() * v.x() + v.y() * v.y() + v.z() * v.z());
  }

  private static double halfExtent(GridGeometry grid, Vector3 way) {
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                Math.abs(way.along(axis))
                    * grid.size().along(axis)
                    * grid.cellSize().along(axis)
                    / 2)
        .max()
        .orElseThrow();
  }

  private static String describe(Vector3 way) {
    return way.equals(UP)
        ? "vertical"
        : "azimuth "
            + Math.floorMod(Math.round(Math.toDegrees(Math.atan2(way.x(), way.y()))), 180)
            + "\u00b0";
  }
}
