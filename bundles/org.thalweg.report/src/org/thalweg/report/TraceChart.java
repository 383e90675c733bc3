package org.thalweg.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.renderer.DefaultPolarItemRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.stats.Curve;

/** Draws what an algorithm recorded of its own work. */
final class TraceChart {
  private static final int[] COLOURS = {0x332288, 0xcc6677, 0x117733, 0x88ccee, 0x999933, 0xaa4499};

  private TraceChart() {}

  static Chart of(Trace trace) {
    if (trace.style() == Trace.Style.ROSE) {
      return rose(trace);
    }
    boolean logarithmic = trace.style() == Trace.Style.LOGARITHMIC;
    DoubleSummaryStatistics range =
        trace.series().stream()
            .flatMapToDouble(series -> DoubleStream.of(series.y()))
            .filter(value -> value > 0)
            .summaryStatistics();
    double floor = range.getCount() == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(range.getMin())));
    Plot plot =
        new Plot(
            trace.style() == Trace.Style.BARS
                ? Plot.counted(trace.across())
                : Plot.linear(trace.across(), true),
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
      if (trace.style() == Trace.Style.BARS) {
        double width = 0.8 / trace.series().size();
        double shift = (keys.size() + 0.5) * width - 0.4;
        plot.bars(
            new Curve(DoubleStream.of(curve.x()).map(x -> x + shift).toArray(), curve.y()),
            width,
            colour);
      } else if (curve.x().length == 1) {
        plot.dots(curve, colour);
      } else {
        plot.line(curve, colour);
      }
      keys.add(new Chart.Key(series.name(), colour));
    }
    return new Chart(trace.title(), plot.chart(), keys);
  }

  private static Chart rose(Trace trace) {
    XYSeriesCollection petals = new XYSeriesCollection();
    DefaultPolarItemRenderer renderer = new DefaultPolarItemRenderer();
    renderer.setShapesVisible(false);
    List<Chart.Key> keys = new ArrayList<>();
    for (Trace.Series series : trace.series()) {
      XYSeries outline = new XYSeries(keys.size(), false);
      for (int i = 0; i < 2 * series.x().length; i++) {
        outline.add(series.x()[i / 2] + (i % 2 - 0.5) * 360 / series.x().length, series.y()[i / 2]);
      }
      petals.addSeries(outline);
      int colour = COLOURS[keys.size() % COLOURS.length];
      renderer.setSeriesPaint(keys.size(), new Color(colour));
      renderer.setSeriesFilled(keys.size(), true);
      keys.add(new Chart.Key(series.name(), colour));
    }
    NumberAxis radius = new NumberAxis();
    radius.setVisible(false);
    PolarPlot plot = new PolarPlot(petals, radius, renderer);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setAngleGridlinePaint(Color.LIGHT_GRAY);
    plot.setRadiusGridlinesVisible(false);
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    return new Chart(trace.title(), chart, keys);
  }
}
