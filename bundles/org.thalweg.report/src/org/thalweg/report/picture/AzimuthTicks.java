package org.thalweg.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.ToIntFunction;
import org.thalweg.core.data.Grid;

/** Short lines over a map, in the direction that holds at each. */
final class AzimuthTicks {
  private static final double TICK_SPACING = 26;
  private static final double TICK_REACH = 9;

  private AzimuthTicks() {}

  /** Evenly spaced on the screen, so that zooming in shows more of them. */
  static void paint(Graphics2D g, Grid map, Rectangle2D covered, ToIntFunction<Point2D> cellAt) {
    int columns = (int) Math.max(1, covered.getWidth() / TICK_SPACING);
    int rows = (int) Math.max(1, covered.getHeight() / TICK_SPACING);
    Path2D ticks = new Path2D.Double();
    for (int tick = 0; tick < columns * rows; tick++) {
      double x = covered.getX() + (tick % columns + 0.5) * covered.getWidth() / columns;
      double y = covered.getY() + (tick / columns + 0.5) * covered.getHeight() / rows;
      int cell = cellAt.applyAsInt(new Point2D.Double(x, y));
      double azimuth = cell < 0 ? Double.NaN : Math.toRadians(map.properties().get(0).value(cell));
      if (!Double.isNaN(azimuth)) {
        ticks.moveTo(x - TICK_REACH * Math.sin(azimuth), y + TICK_REACH * Math.cos(azimuth));
        ticks.lineTo(x + TICK_REACH * Math.sin(azimuth), y - TICK_REACH * Math.cos(azimuth));
      }
    }
    Graphics2D pen = (Graphics2D) g.create();
    pen.setColor(Color.WHITE);
    pen.setStroke(new BasicStroke(3.5f));
    pen.draw(ticks);
    pen.setColor(Painter.INK);
    pen.setStroke(new BasicStroke(1.5f));
    pen.draw(ticks);
    pen.dispose();
  }
}
