package org.thalweg.io.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Well;
import org.thalweg.core.data.Wells;

/** The rows of a table, well by well, and how their values change down the wells. */
record Boreholes(List<int[]> rows) {
  /** Values that differ by less are taken to be rounded copies of one. */
  static final double SAME = 1e-6;

  static Boreholes of(PointSet points) {
    Boreholes byName = of(new Wells(points));
    // Names that differ in every row tell nothing of the logs.
    return byName.hasLogs() ? byName : of(new Wells(points.with(List.of())));
  }

  private static Boreholes of(Wells wells) {
    return new Boreholes(wells.list().stream().map(Well::rows).toList());
  }

  /** Whether any well has several rows. */
  boolean hasLogs() {
    return rows.stream().anyMatch(well -> well.length > 1);
  }

  static double spread(int[] well, IntToDoubleFunction value) {
    DoubleSummaryStatistics range =
        IntStream.of(well).mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0 ? 0 : range.getMax() - range.getMin();
  }

  /** The most that a value changes down any one well. */
  double spread(IntToDoubleFunction value) {
    return rows.stream().mapToDouble(well -> spread(well, value)).max().orElse(0);
  }

  /**
   * 1 if two values mostly rise together down the wells, -1 if one falls as the other rises, and
   * otherwise 0.
   */
  int trend(IntToDoubleFunction one, IntToDoubleFunction other) {
    long votes = 0;
    for (int[] well : rows) {
      for (int i = 1; i < well.length; i++) {
        votes +=
            (long)
                Math.signum(
                    (one.applyAsDouble(well[i]) - one.applyAsDouble(well[i - 1]))
                        * (other.applyAsDouble(well[i]) - other.applyAsDouble(well[i - 1])));
      }
    }
    return Long.signum(votes);
  }

  /** The same wells, each in rising order of a value. */
  Boreholes sorted(IntToDoubleFunction value) {
    return new Boreholes(
        rows.stream()
            .map(
                well ->
                    IntStream.of(well)
                        .boxed()
                        .sorted(Comparator.comparingDouble(value::applyAsDouble))
                        .mapToInt(Integer::intValue)
                        .toArray())
            .toList());
  }
}
