package org.thalweg.ui.grid.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Viewport;

/** Turns the mouse and the keys over a picture into moves of the camera. */
final class Gestures {
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final int CLICK_SLACK = 3;
  private static final int KEY_STEP = 30;

  private final Control canvas;
  private final Supplier<Optional<GridPicture>> picture;
  private final Consumer<Camera> onMove;
  private final Consumer<String> onProbe;

  /** The viewport as it was when the button went down, so that a drag does not drift. */
  private Optional<Viewport> held = Optional.empty();

  private Point start = new Point(0, 0);
  private boolean dragging;

  Gestures(
      Control canvas,
      Supplier<Optional<GridPicture>> picture,
      Consumer<Camera> onMove,
      Consumer<String> onProbe) {
    this.canvas = canvas;
    this.picture = picture;
    this.onMove = onMove;
    this.onProbe = onProbe;
  }

  void listen() {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseExit, event -> onProbe.accept(""));
    canvas.addListener(SWT.MouseWheel, event -> zoom(event.x, event.y, Math.signum(event.count)));
    canvas.addListener(SWT.MouseDoubleClick, event -> fit());
    canvas.addListener(SWT.KeyDown, this::key);
  }

  private Optional<Viewport> at(int x, int y) {
    Point size = canvas.getSize();
    return picture.get().flatMap(shown -> shown.viewportAt(size.x, size.y, x, y));
  }

  private void press(Event event) {
    canvas.setFocus();
    held = event.count == 1 ? at(event.x, event.y) : Optional.empty();
    start = new Point(event.x, event.y);
    dragging = false;
  }

  private void move(Event event) {
    if (held.isEmpty()) {
      onProbe.accept(
          at(event.x, event.y).map(viewport -> viewport.probe(event.x, event.y)).orElse(""));
      return;
    }
    int dx = event.x - start.x;
    int dy = event.y - start.y;
    dragging |= Math.hypot(dx, dy) > CLICK_SLACK;
    if (dragging) {
      boolean pans = (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0;
      onMove.accept(pans ? held.get().panned(dx, dy) : held.get().dragged(dx, dy));
    }
  }

  private void release(Event event) {
    if (!dragging && event.button == 1) {
      held.ifPresent(viewport -> onMove.accept(viewport.cutAt(event.x, event.y)));
    }
    held = Optional.empty();
  }

  private void zoom(int x, int y, double notches) {
    at(x, y)
        .ifPresent(
            viewport -> onMove.accept(viewport.zoomed(x, y, Math.pow(ZOOM_PER_NOTCH, notches))));
  }

  private void fit() {
    picture.get().ifPresent(shown -> onMove.accept(shown.camera().fitted()));
  }

  private void key(Event event) {
    at(1, 1)
        .ifPresent(
            first -> {
              int x = (int) first.area().getCenterX();
              int y = (int) first.area().getCenterY();
              switch (event.character == 0 ? event.keyCode : event.character) {
                case '+', '=' -> zoom(x, y, 1);
                case '-' -> zoom(x, y, -1);
                case '0' -> fit();
                case SWT.ARROW_LEFT -> onMove.accept(first.dragged(KEY_STEP, 0));
                case SWT.ARROW_RIGHT -> onMove.accept(first.dragged(-KEY_STEP, 0));
                case SWT.ARROW_UP -> onMove.accept(first.dragged(0, KEY_STEP));
                case SWT.ARROW_DOWN -> onMove.accept(first.dragged(0, -KEY_STEP));
                default -> {}
              }
            });
  }
}
