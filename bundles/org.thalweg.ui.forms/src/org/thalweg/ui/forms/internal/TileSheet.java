package org.thalweg.ui.forms.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.function.IntFunction;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.MapImage;
import org.thalweg.core.drawing.Palette;
import org.thalweg.report.picture.Painter;

/**
 * Small grids in rows, as many as fit. A 3D one shows its middle layer and two sections.
 *
 * @param pitch from one tile to the next, in points
 * @param marked the tile to frame, or -1
 */
record TileSheet(
    GridSize tile,
    int pitch,
    int first,
    int count,
    IntFunction<Property> tiles,
    Palette palette,
    int marked)
    implements Painter {

  private static final int GAP = 4;

  private static int columns(int width, int pitch) {
    return Math.max(1, width / pitch);
  }

  static int fitting(int width, int height, int pitch) {
    return columns(width, pitch) * Math.max(1, height / pitch);
  }

  /** The position on the sheet of the tile under a point. */
  static int at(int x, int y, int width, int pitch) {
    return y / pitch * columns(width, pitch) + Math.min(x / pitch, columns(width, pitch) - 1);
  }

  @Override
  public void paint(Graphics2D g, int width, int height, double density, Monitor monitor) {
    for (int i = 0; i < Math.min(count - first, fitting(width, height, pitch)); i++) {
      monitor.checkCancelled();
      MapImage map = MapImage.of(tile, tiles.apply(first + i), palette);
      int x = i % columns(width, pitch) * pitch;
      int y = i / columns(width, pitch) * pitch;
      if (first + i == marked) {
        g.setColor(Color.RED);
        g.fillRect(x, y, pitch, pitch);
      }
      double scale = (pitch - GAP) / (double) Math.max(map.width(), map.height());
      g.drawImage(
          map.picture(),
          x + GAP / 2,
          y + GAP / 2,
          (int) Math.ceil(scale * map.width()),
          (int) Math.ceil(scale * map.height()),
          null);
    }
  }
}
