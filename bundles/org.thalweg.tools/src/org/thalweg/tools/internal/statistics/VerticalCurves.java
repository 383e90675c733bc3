package org.thalweg.tools.internal.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.Palette;
import org.thalweg.structure.Cells;
import org.thalweg.tools.internal.places.Rows;

/** Means and proportions in each layer of a grid, or in slices of equal height among points. */
final class VerticalCurves {
  private static final int SLICES = 25;

  private final IntUnaryOperator levelOf;
  private final double[] heights;
  private final String axis;
  private final IntToDoubleFunction weight;

  /** The dataset must have more than one level. */
  VerticalCurves(Dataset dataset, Optional<IntToDoubleFunction> weights) {
    weight = weights.orElse(row -> 1);
    if (dataset instanceof Grid grid) {
      GridSize size = grid.size();
      boolean elevations = grid.isPlaced() && grid.frame().map(Frame::isFlat).orElse(true);
      levelOf = cell -> size.coordinate(cell, 2);
      heights =
          IntStream.range(0, size.nz())
              .mapToDouble(k -> elevations ? grid.centre(size.index(0, 0, k)).z() : k + 1)
              .toArray();
      axis = elevations ? "Elevation" : "Layer from the bottom";
    } else {
      Property z = ((PointSet) dataset).coordinates().get(2);
      List<Property> logs = Rows.columns(new Input("", dataset));
      // Wells run far above the part that was logged.
      DoubleSummaryStatistics logged =
          IntStream.range(0, z.size())
              .filter(row -> logs.stream().anyMatch(column -> !Double.isNaN(column.value(row))))
              .mapToDouble(z::value)
              .summaryStatistics();
      double step = (logged.getMax() - logged.getMin()) / SLICES;
      levelOf =
          row -> Math.max(0, Math.min(SLICES - 1, (int) ((z.value(row) - logged.getMin()) / step)));
      heights =
          IntStream.range(0, SLICES)
              .mapToDouble(slice -> logged.getMin() + (slice + 0.5) * step)
              .toArray();
      axis = "Elevation";
    }
  }

  Chart ofCodes(Property column, double[] codes, int[] rows) {
    Palette palette = Palette.of(List.of(column));
    return new Chart(
        "Vertical proportion curve of " + column.name(),
        Axis.of(axis, Axis.Scale.LINEAR),
        Axis.of("Proportion", Axis.Scale.FROM_ZERO),
        DoubleStream.of(codes)
            .mapToObj(
                code ->
                    curve(column, rows, value -> value == code ? 1 : 0)
                        .named(Cells.code(column, code))
                        .coloured(palette.colour(code)))
            .toList(),
        true);
  }

  Chart ofMeans(Property column, List<Grouping.Group> groups) {
    return new Chart(
        "Vertical mean of " + column.name(),
        Axis.of(axis, Axis.Scale.LINEAR),
        Axis.of(Histograms.label(column), Axis.Scale.LINEAR),
        groups.stream()
            .map(
                group ->
                    curve(column, group.rows(), value -> value)
                        .named(groups.size() > 1 ? group.name() : "")
                        .coloured(group.colour()))
            .toList(),
        true);
  }

  private Series curve(Property column, int[] rows, DoubleUnaryOperator function) {
    double[] sums = new double[heights.length];
    double[] totals = new double[heights.length];
    for (int row : rows) {
      double value = column.value(row);
      double own = weight.applyAsDouble(row);
      if (!Double.isNaN(value) && own > 0) {
        int level = levelOf.applyAsInt(row);
        sums[level] += own * function.applyAsDouble(value);
        totals[level] += own;
      }
    }
    Arrays.setAll(sums, level -> sums[level] / totals[level]);
    return Series.of(Series.Style.LINE, heights, sums);
  }
}
