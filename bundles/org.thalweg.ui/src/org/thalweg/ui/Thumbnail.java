package org.thalweg.ui;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Map;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.MapImage;
import org.thalweg.core.drawing.Palette;
import org.thalweg.report.picture.Painter;

/** A dataset's first column at a glance, north up and without axes. */
public record Thumbnail(Dataset dataset, Map<Integer, FaciesStyle> legend) implements Painter {
  private static final int MARGIN = 12;

  public Thumbnail(Dataset dataset) {
    this(dataset, Map.of());
  }

  @Override
  public void paint(Graphics2D g, int width, int height, double density, Monitor monitor) {
    Property values = dataset.properties().get(0).numbered();
    Palette palette = Palette.of(List.of(values)).styled(legend);
    if (dataset instanceof Grid grid) {
      MapImage map = MapImage.of(grid.size(), values, palette);
      double scale = fit(g, width, height, map.width(), map.height());
      g.drawImage(map.picture(), AffineTransform.getScaleInstance(scale, scale), null);
    } else if (dataset instanceof PointSet points) {
      PropertySummary x = PropertySummary.of(points.x());
      PropertySummary y = PropertySummary.of(points.y());
      double scale = fit(g, width, height, x.maximum() - x.minimum(), y.maximum() - y.minimum());
      for (int point = 0; point < points.size(); point++) {
        Painter.dot(
            g,
            (points.x().value(point) - x.minimum()) * scale,
            (y.maximum() - points.y().value(point)) * scale,
            palette.colour(values.value(point)));
      }
    }
  }

  /** Moves the origin so that an extent is centred, and returns its scale. */
  private static double fit(Graphics2D g, int width, int height, double across, double up) {
    double scale = Math.min((width - 2 * MARGIN) / across, (height - 2 * MARGIN) / up);
    scale = Double.isFinite(scale) ? scale : 1;
    g.translate((width - across * scale) / 2, (height - up * scale) / 2);
    return scale;
  }
}
