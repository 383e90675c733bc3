package org.thalweg.report;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Series;

/** Charts what an algorithm recorded of its own work. */
final class TraceChart {
  private static final int[] COLOURS = {0x332288, 0xcc6677, 0x117733, 0x88ccee, 0x999933, 0xaa4499};

  private TraceChart() {}

  static Chart of(Trace trace) {
    Trace.Style style = trace.style();
    return new Chart(
        trace.title(),
        Axis.of(
            trace.across(), style == Trace.Style.BARS ? Axis.Scale.WHOLE : Axis.Scale.FROM_ZERO),
        Axis.of(
            trace.up(),
            style == Trace.Style.LOGARITHMIC ? Axis.Scale.LOGARITHMIC : Axis.Scale.FROM_ZERO),
        IntStream.range(0, trace.series().size())
            .mapToObj(
                i ->
                    series(trace, i)
                        .named(trace.series().get(i).name())
                        .coloured(COLOURS[i % COLOURS.length]))
            .toList());
  }

  private static Series series(Trace trace, int number) {
    Trace.Series own = trace.series().get(number);
    double width = 0.8 / trace.series().size();
    double shift = (number + 0.5) * width - 0.4;
    return switch (trace.style()) {
      case LINES, LOGARITHMIC -> Series.of(Series.Style.LINE, own.x(), own.y());
      case ROSE -> Series.of(Series.Style.ROSE, own.x(), own.y());
      case BARS ->
          Series.of(
                  Series.Style.BARS,
                  DoubleStream.of(own.x()).map(x -> x + shift).toArray(),
                  own.y())
              .withWidth(width);
    };
  }
}
