package org.thalweg.ui.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.report.Chart;
import org.thalweg.report.picture.Painter;
import org.thalweg.ui.PictureCanvas;

/** Shows a chart under its title and keys, with the point near the pointer as a tip. */
public final class ChartCanvas {
  private static final int CAPTION = 22;
  private static final double REACH = 20;

  private final PictureCanvas canvas;
  private Optional<Drawing> drawing = Optional.empty();

  public ChartCanvas(Composite parent) {
    canvas = new PictureCanvas(parent);
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                drawing.map(shown -> shown.valuesAt(event.x, event.y)).orElse("")));
    Menu menu = new Menu(canvas);
    MenuItem save = new MenuItem(menu, SWT.PUSH);
    save.setText("Save as PNG\u2026");
    save.addListener(
        SWT.Selection,
        event ->
            drawing.ifPresent(
                shown ->
                    PictureCanvas.savePng(
                        new Drawing(shown.chart), new Point(560, 380), shown.chart.title())));
    canvas.setMenu(menu);
  }

  public PictureCanvas control() {
    return canvas;
  }

  public void show(Chart chart) {
    drawing = Optional.of(new Drawing(chart));
    canvas.show(drawing.get());
    canvas.setData(chart.title());
  }

  private static final class Drawing implements Painter {
    private final Chart chart;
    private volatile Rectangle2D plotArea = new Rectangle2D.Double();

    Drawing(Chart chart) {
      this.chart = chart;
    }

    @Override
    public void paint(Graphics2D g, int width, int height, double density, Monitor monitor) {
      g.setFont(TEXT.deriveFont(Font.BOLD, 12));
      float shrink = Math.min(1, (width - 8f) / g.getFontMetrics().stringWidth(chart.title()));
      g.setFont(TEXT.deriveFont(Font.BOLD, Math.max(9, (int) (12 * shrink))));
      g.drawString(chart.title(), 4, 15);
      g.setFont(TEXT);
      int x = 4;
      int top = CAPTION;
      for (Chart.Key key : chart.keys()) {
        int room = 26 + g.getFontMetrics().stringWidth(key.label());
        if (x == 4 || x + room > width) {
          x = 4;
          top += 16;
        }
        g.setColor(new Color(key.colour()));
        g.fillRect(x, top - 14, 10, 10);
        g.setColor(INK);
        g.drawString(key.label(), x + 14, top - 5);
        x += room;
      }
      ChartRenderingInfo layout = new ChartRenderingInfo(null);
      // A chart keeps state while it draws, and may be exported and shown at once.
      synchronized (chart) {
        chart
            .picture()
            .draw(g, new Rectangle2D.Double(0, top, width, Math.max(1, height - top)), layout);
      }
      plotArea = layout.getPlotInfo().getDataArea();
    }

    /** Of the plotted point that is nearest, if one is near. */
    String valuesAt(int x, int y) {
      XYPlot plot = chart.picture().getXYPlot();
      boolean upright = plot.getOrientation().isHorizontal();
      String found = "";
      double nearest = REACH;
      for (int layer = 0; layer < plot.getDatasetCount() && plotArea.contains(x, y); layer++) {
        XYDataset data = plot.getDataset(layer);
        for (int item = 0; data != null && item < data.getItemCount(0); item++) {
          double along =
              plot.getDomainAxis()
                  .valueToJava2D(data.getXValue(0, item), plotArea, plot.getDomainAxisEdge());
          double up =
              plot.getRangeAxis()
                  .valueToJava2D(data.getYValue(0, item), plotArea, plot.getRangeAxisEdge());
          double distance = upright ? Math.hypot(up - x, along - y) : Math.hypot(along - x, up - y);
          if (distance <= nearest) {
            nearest = distance;
            found =
                value(plot.getDomainAxis(), data.getXValue(0, item))
                    + "\n"
                    + value(plot.getRangeAxis(), data.getYValue(0, item));
          }
        }
      }
      return found;
    }

    private static String value(ValueAxis axis, double value) {
      return axis.getLabel()
          + ": "
          + (axis instanceof SymbolAxis names
              ? names.valueToString(Math.rint(value))
              : Numbers.format(Numbers.round(value, 3)));
    }
  }
}
