package org.thalweg.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.thalweg.stats.Band;
import org.thalweg.stats.Curve;

/** Builds a chart in the report's style, layer by layer. Colours are 0xRRGGBB. */
final class Plot {
  private static final Color INK = new Color(0x33383f);
  private static final Color RULE = new Color(0xe6e8eb);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** A colour brighter than this is too pale for a line on white. */
  private static final int PALEST_LINE = 200;

  private final XYPlot plot;

  /** What stands for zero on a logarithmic axis. */
  private final double floor;

  Plot(ValueAxis across, ValueAxis up) {
    plot = new XYPlot(null, style(across), style(up), null);
    floor = up instanceof LogAxis ? up.getLowerBound() : Double.NEGATIVE_INFINITY;
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(RULE);
    plot.setRangeGridlineStroke(new BasicStroke(1));
  }

  static NumberAxis linear(String label, boolean fromZero) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(fromZero);
    axis.setLowerMargin(0);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    return axis;
  }

  static NumberAxis counted(String label) {
    NumberAxis axis = linear(label, false);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return axis;
  }

  static LogAxis logarithmic(String label, double least, double most) {
    LogAxis axis = new LogAxis(label);
    axis.setRange(least, most);
    axis.setTickUnit(new NumberTickUnit(most / least > 1e6 ? 2 : 1));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  /** One tick for each name, at 0, 1, 2 and so on. */
  static SymbolAxis named(String label, List<String> names) {
    SymbolAxis axis = new SymbolAxis(label, names.toArray(String[]::new));
    axis.setGridBandsVisible(false);
    axis.setRange(-0.6, names.size() - 0.4);
    return axis;
  }

  private static ValueAxis style(ValueAxis axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    return axis;
  }

  private static Color ink(int rgb) {
    Color colour = new Color(rgb);
    return 0.3 * colour.getRed() + 0.6 * colour.getGreen() + 0.1 * colour.getBlue() > PALEST_LINE
        ? colour.darker()
        : colour;
  }

  /** The median as a line, in a band from P5 to P95. */
  Plot band(Band band, int rgb) {
    DeviationRenderer renderer = new DeviationRenderer(true, band.x().length == 1);
    renderer.setSeriesPaint(0, ink(rgb));
    renderer.setSeriesFillPaint(0, ink(rgb));
    renderer.setSeriesStroke(0, new BasicStroke(1.8f));
    renderer.setAlpha(0.25f);
    return add(intervals(band), renderer);
  }

  /** The median as a dot, with whiskers from P5 to P95. */
  Plot whiskers(Band band) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(10);
    renderer.setSeriesPaint(0, INK);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    return add(intervals(band), renderer);
  }

  Plot line(Curve curve, int rgb) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setSeriesPaint(0, ink(rgb));
    renderer.setSeriesStroke(0, new BasicStroke(1.8f));
    return add(points(curve), renderer);
  }

  Plot dots(Curve curve, int rgb) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesPaint(0, ink(rgb));
    renderer.setSeriesShape(0, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    return add(points(curve), renderer);
  }

  Plot dashes(Curve curve, int rgb) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, curve.x().length == 1);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, ink(rgb).darker());
    renderer.setSeriesStroke(
        0,
        new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
    return add(points(curve), renderer);
  }

  Plot bars(Curve curve, double width, int rgb) {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setBase(Math.max(0, floor));
    renderer.setSeriesPaint(0, new Color(rgb));
    return add(new XYBarDataset(points(curve), width), renderer);
  }

  /** Turns the first axis upright, as for elevation. */
  Plot upright() {
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    return this;
  }

  private XYDataset intervals(Band band) {
    YIntervalSeries series = new YIntervalSeries("realizations");
    for (int i = 0; i < band.x().length; i++) {
      if (!Double.isNaN(band.p50()[i])) {
        series.add(
            band.x()[i],
            Math.max(floor, band.p50()[i]),
            Math.max(floor, band.p5()[i]),
            Math.max(floor, band.p95()[i]));
      }
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  private static XYDataset points(Curve curve) {
    XYSeries series = new XYSeries("reference");
    IntStream.range(0, curve.x().length)
        .filter(i -> !Double.isNaN(curve.y()[i]))
        .forEach(i -> series.add(curve.x()[i], curve.y()[i]));
    return new XYSeriesCollection(series);
  }

  private Plot add(XYDataset data, XYItemRenderer renderer) {
    int layer = plot.getDatasetCount();
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
    return this;
  }

  JFreeChart chart() {
    JFreeChart chart = new JFreeChart(null, TEXT, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 0, 0, 8));
    return chart;
  }
}
