package org.thalweg.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.stats.Curve;

/** Draws what an algorithm recorded of its own work. */
final class TraceChart {
  private static final int[] COLOURS = {0x332288, 0xcc6677, 0x117733, 0x88ccee, 0x999933, 0xaa4499};

  private TraceChart() {}

  static Chart of(Trace trace) {
    boolean logarithmic = trace.style() == Trace.Style.LOGARITHMIC;
    DoubleSummaryStatistics range =
        trace.series().stream()
            .flatMapToDouble(series -> DoubleStream.of(series.y()))
            .filter(value -> value > 0)
            .summaryStatistics();
    double floor = range.getCount() == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(range.getMin())));
    Plot plot =
        new Plot(
            Plot.linear(trace.across(), true),
            logarithmic
                ? Plot.logarithmic(trace.up(), floor, Math.max(10 * floor, 1.5 * range.getMax()))
                : Plot.linear(trace.up(), true));
    List<Chart.Key> keys = new ArrayList<>();
    for (Trace.Series series : trace.series()) {
      int colour = COLOURS[keys.size() % COLOURS.length];
      Curve curve =
          new Curve(
              series.x(),
              DoubleStream.of(series.y()).map(y -> logarithmic ? Math.max(floor, y) : y).toArray());
      if (curve.x().length == 1) {
        plot.dots(curve, colour);
      } else {
        plot.line(curve, colour);
      }
      keys.add(new Chart.Key(series.name(), colour));
    }
    return new Chart(trace.title(), plot.chart(), keys);
  }
}
