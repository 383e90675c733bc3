package org.thalweg.ui.grid.internal.paint;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.Palette;
import org.thalweg.ui.Widgets;

/** Shows one layer of a painting with north up. The wheel zooms, and the middle button pans. */
final class PaintCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.25;
  private static final double MOST_ZOOM = 64;
  private static final int MARGIN = 8;

  private Painting painting;
  private Palette palette = Palette.ramp(0, 1);
  private int layer;
  private double zoom = 1;

  /** The place in the middle of the canvas, in cells. */
  private Vector3 middle = Vector3.ZERO;

  private Point pointer = new Point(-1, -1);
  private double radius;

  PaintCanvas(Composite parent, Painting first) {
    super(parent, SWT.DOUBLE_BUFFERED);
    painting = first;
    open(first);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseWheel, this::zoom);
    addListener(SWT.MouseMove, this::follow);
    addListener(
        SWT.MouseExit,
        event -> {
          pointer = new Point(-1, -1);
          redraw();
        });
  }

  void open(Painting next) {
    painting = next;
    fit();
  }

  private void fit() {
    GridSize size = painting.geometry().size();
    zoom = 1;
    middle = new Vector3((size.nx() - 1) / 2.0, (size.ny() - 1) / 2.0, 0);
  }

  /** The radius is that of the brush's outline, in cells; 0 for none. */
  void show(int shownLayer, Palette colours, double brushRadius) {
    layer = shownLayer;
    palette = colours;
    radius = brushRadius;
    redraw();
  }

  /** Points to a cell. Cells are drawn square, as the algorithms see them. */
  private double scale() {
    GridSize size = painting.geometry().size();
    Point room = getSize();
    return zoom
        * Math.min(
            Math.max(1.0, room.x - 2 * MARGIN) / size.nx(),
            Math.max(1.0, room.y - 2 * MARGIN) / size.ny());
  }

  /** In cells, with the first centre at 0. */
  Vector3 placeAt(int x, int y) {
    Point room = getSize();
    return new Vector3(
        middle.x() + (x - room.x / 2.0) / scale(), middle.y() - (y - room.y / 2.0) / scale(), 0);
  }

  private void zoom(Event event) {
    Vector3 before = placeAt(event.x, event.y);
    zoom = Math.min(MOST_ZOOM, event.count > 0 ? zoom * ZOOM_STEP : zoom / ZOOM_STEP);
    keep(before, event);
    if (zoom <= 1) {
      fit();
    }
    redraw();
  }

  private void follow(Event event) {
    if ((event.stateMask & SWT.BUTTON2) != 0 && pointer.x >= 0) {
      keep(placeAt(pointer.x, pointer.y), event);
    }
    pointer = new Point(event.x, event.y);
    redraw();
  }

  /** Pans until a place lies under the pointer. */
  private void keep(Vector3 place, Event event) {
    Vector3 now = placeAt(event.x, event.y);
    middle = new Vector3(middle.x() + place.x() - now.x(), middle.y() + place.y() - now.y(), 0);
  }

  /** Point by point, so that the work depends on the canvas and not on the image. */
  private void paint(GC gc) {
    Point room = getSize();
    if (room.x <= 0 || room.y <= 0) {
      return;
    }
    GridSize size = painting.geometry().size();
    Vector3 corner = placeAt(0, 0);
    double scale = scale();
    ImageData pixels =
        new ImageData(room.x, room.y, Integer.SIZE, new PaletteData(0xff0000, 0xff00, 0xff));
    int[] row = new int[room.x];
    for (int y = 0; y < room.y; y++) {
      int j = (int) Math.round(corner.y() - y / scale);
      if (y == 0 || j != (int) Math.round(corner.y() - (y - 1) / scale)) {
        for (int x = 0; x < room.x; x++) {
          int i = (int) Math.round(corner.x() + x / scale);
          row[x] =
              size.contains(i, j, layer)
                  ? palette.colour(painting.value(size.index(i, j, layer)))
                  : Palette.MISSING;
        }
      }
      pixels.setPixels(0, y, room.x, row, 0);
    }
    Image image = new Image(getDisplay(), pixels);
    gc.drawImage(image, 0, 0);
    image.dispose();
    gc.setForeground(Widgets.FAINT);
    gc.drawRectangle(
        (int) ((-0.5 - corner.x()) * scale),
        (int) ((corner.y() + 0.5 - size.ny()) * scale),
        (int) (size.nx() * scale),
        (int) (size.ny() * scale));
    int reach = (int) Math.round(radius * scale);
    if (pointer.x >= 0 && reach > 0) {
      gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_BLACK));
      gc.drawOval(pointer.x - reach, pointer.y - reach, 2 * reach, 2 * reach);
    }
  }
}
