package org.thalweg.flow.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Series;

/** The charts that the flow operation and the report share. */
final class FlowCharts {
  static final int GREY = 0xa9b0bb;
  static final int ORANGE = 0xd55e00;

  private FlowCharts() {}

  /** Sorted values against their percentiles. */
  static Series cumulative(double[] values, Series.Style style) {
    return Series.of(
        style,
        IntStream.range(0, values.length)
            .mapToDouble(rank -> percentile(rank, values.length))
            .toArray(),
        DoubleStream.of(values).sorted().toArray());
  }

  static double percentile(int rank, int count) {
    return 100 * (rank + 0.5) / count;
  }

  static Chart distribution(String title, String label, List<Series> series) {
    return new Chart(
        title,
        Axis.of("Percentile", Axis.Scale.LINEAR).between(0, 100),
        Axis.of(label, Axis.Scale.FROM_ZERO),
        series);
  }

  /** The mean of the realizations' curves, in their range. */
  static Chart capacity(List<FlowCapacity> all) {
    List<DoubleSummaryStatistics> steps =
        IntStream.rangeClosed(0, FlowCapacity.STEPS)
            .mapToObj(
                step ->
                    all.stream().mapToDouble(own -> 100 * own.curve()[step]).summaryStatistics())
            .toList();
    double[] ends = {0, 100};
    return new Chart(
        "Flow capacity",
        Axis.of("Pore volume, fastest first (%)", Axis.Scale.LINEAR).between(0, 100),
        Axis.of("Flow (%)", Axis.Scale.LINEAR).between(0, 100),
        List.of(
            Series.of(Series.Style.DASHES, ends, ends).named("Even sweep").coloured(GREY),
            Series.of(
                    Series.Style.BAND,
                    IntStream.range(0, steps.size())
                        .mapToDouble(step -> 100.0 * step / FlowCapacity.STEPS)
                        .toArray(),
                    steps.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray(),
                    steps.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray(),
                    steps.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray())
                .named("Realizations")));
  }

  /** To three digits. */
  static String number(double value) {
    return Double.isNaN(value) ? "none" : Numbers.format(Numbers.round(value, 3));
  }
}
