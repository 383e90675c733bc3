package org.thalweg.ui;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Monitor;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.report.picture.Painter;

/** Shows a painter's picture, or a message. A slow picture comes roughly first, and then sharp. */
public final class PictureCanvas extends Canvas {
  /** A sharp picture that takes longer than this would make a drag stutter. */
  private static final long FLUID_NANOS = 45_000_000;

  private static final long SETTLE_MILLIS = 120;
  private static final double ROUGH = 0.4;
  private static final int EXPORT_SCALE = 2;

  private final LatestWork drawing = new LatestWork(this, this::say);
  private @Nullable Painter painter;
  private @Nullable Image image;
  private Point drawnSize = new Point(0, 0);
  private String message = "";
  private volatile boolean slow;

  public PictureCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> draw());
    addDisposeListener(event -> setImage(null));
  }

  public void show(Painter next) {
    painter = next;
    draw();
  }

  /** Shows words in place of a picture. */
  public void say(String words) {
    drawing.cancel();
    painter = null;
    message = words;
    setImage(null);
    redraw();
  }

  private void draw() {
    Painter wanted = painter;
    Point size = getSize();
    if (wanted == null || size.x <= 0 || size.y <= 0) {
      redraw();
      return;
    }
    boolean rough = slow;
    drawing.brief(
        render(wanted, size, rough),
        pixels -> {
          display(pixels, size);
          if (rough && wanted == painter && size.equals(getSize())) {
            drawing.replaceable(
                SETTLE_MILLIS, render(wanted, size, false), sharp -> display(sharp, size));
          }
        });
  }

  private Function<Monitor, ImageData> render(Painter wanted, Point size, boolean rough) {
    double scale = Math.max(1, getMonitor().getZoom() / 100.0);
    return monitor -> {
      long start = System.nanoTime();
      BufferedImage picture = wanted.render(size.x, size.y, scale, rough ? ROUGH : scale, monitor);
      if (!rough) {
        slow = System.nanoTime() - start > FLUID_NANOS;
      }
      int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
      ByteBuffer bytes = ByteBuffer.allocate(pixels.length * Integer.BYTES);
      bytes.asIntBuffer().put(pixels);
      return new ImageData(
          picture.getWidth(),
          picture.getHeight(),
          Integer.SIZE,
          new PaletteData(0xff0000, 0xff00, 0xff),
          Integer.BYTES,
          bytes.array());
    };
  }

  private void display(ImageData pixels, Point size) {
    setImage(new Image(getDisplay(), pixels));
    drawnSize = size;
    redraw();
  }

  private void setImage(@Nullable Image next) {
    Image old = image;
    if (old != null) {
      old.dispose();
    }
    image = next;
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setBackground(Widgets.PAPER);
    gc.fillRectangle(area);
    Image shown = image;
    if (shown != null) {
      Rectangle all = shown.getBounds();
      gc.drawImage(shown, 0, 0, all.width, all.height, 0, 0, drawnSize.x, drawnSize.y);
    } else if (painter == null) {
      TextLayout words = new TextLayout(getDisplay());
      words.setFont(getFont());
      words.setText(message);
      words.setAlignment(SWT.CENTER);
      words.setWidth(Math.max(1, area.width - 40));
      gc.setForeground(Widgets.FAINT);
      words.draw(gc, 20, (area.height - words.getBounds().height) / 2);
      words.dispose();
    }
  }

  /** Asks for a file, and writes a picture to it at twice the screen's sharpness. */
  public static void savePng(Painter picture, Point size, String name) {
    FileChooser.save("Save Picture", name, List.of("png"))
        .ifPresent(
            file ->
                Background.run(
                    "Saving " + file.getFileName(),
                    monitor -> {
                      BufferedImage image =
                          picture.render(size.x, size.y, EXPORT_SCALE, EXPORT_SCALE, monitor);
                      AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
                      return file;
                    },
                    FileChooser::tellWritten));
  }
}
