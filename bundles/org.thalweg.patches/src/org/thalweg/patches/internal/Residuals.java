package org.thalweg.patches.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Template;

/**
 * Makes a continuous variable meet its wells, which patches can only come near. Each well's
 * residual fades out over a few cells, so that the well does not stand out.
 */
final class Residuals {
  private static final Offset REACH = new Offset(4, 4, 2);

  private Residuals() {}

  /** Cells without a value stay so, and no value leaves the range of the values and the wells. */
  static void spread(GridSize grid, double[] values, List<Conditioning.Datum> wells) {
    if (wells.isEmpty()) {
      return;
    }
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                DoubleStream.of(values), wells.stream().mapToDouble(Conditioning.Datum::value))
            .filter(Double::isFinite)
            .summaryStatistics();
    float[] sums = new float[values.length];
    float[] weights = new float[values.length];
    List<Offset> around = Template.box(REACH);
    for (Conditioning.Datum well : wells) {
      Offset at = Offset.of(axis -> grid.coordinate(well.cell(), axis));
      for (Offset step : around) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
          double part = step.along(axis) / (REACH.along(axis) + 1.0);
          squared += part * part;
        }
        if (squared < 1 && grid.contains(at.x() + step.x(), at.y() + step.y(), at.z() + step.z())) {
          // Shepard's weights, against a residual of 0 that weighs 1 everywhere.
          double near = 0.4 * (1 / Math.sqrt(squared) - 1);
          int cell = well.cell() + grid.index(step.x(), step.y(), step.z());
          weights[cell] += (float) (near * near);
          sums[cell] +=
              (float)
                  (near
                      * near
                      * (well.value() - values[well.cell()])
                      / Math.max(Double.MIN_NORMAL, range.getMax() - range.getMin()));
        }
      }
    }
    for (int cell = 0; cell < values.length; cell++) {
      if (weights[cell] > 0) {
        double moved =
            values[cell] + (range.getMax() - range.getMin()) * sums[cell] / (1 + weights[cell]);
        values[cell] = Math.max(range.getMin(), Math.min(range.getMax(), moved));
      }
    }
  }
}
