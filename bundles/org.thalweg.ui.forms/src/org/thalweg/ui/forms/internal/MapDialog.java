package org.thalweg.ui.forms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.Palette;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Scene;
import org.thalweg.report.picture.Slice;
import org.thalweg.ui.PictureCanvas;
import org.thalweg.ui.Widgets;

/** Places vertical wells by clicks on a model's middle layer. */
final class MapDialog extends TitleAreaDialog {
  private static final int REACH = 8;
  private static final int DIGITS = 8;

  private final String title;
  private final Grid grid;
  private final List<Vector3> places = new ArrayList<>();

  /** Names among the given wells are dropped, since a list is of names or of places. */
  MapDialog(Shell parent, String title, Grid grid, String given) {
    super(parent);
    this.title = title;
    this.grid = grid;
    Stream.of(given.split(";"))
        .map(place -> Stream.of(place.split(",")).mapToDouble(Numbers::parse).toArray())
        .filter(place -> place.length == 2 && !Double.isNaN(place[0] + place[1]))
        .forEach(place -> places.add(new Vector3(place[0], place[1], 0)));
    setHelpAvailable(false);
  }

  String places() {
    return places.stream()
        .map(
            place ->
                Numbers.format(Numbers.round(place.x(), DIGITS))
                    + ","
                    + Numbers.format(Numbers.round(place.y(), DIGITS)))
        .collect(Collectors.joining(";"));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    setMessage("Click to place a vertical well, and click it again to take it away.");
    Composite body = (Composite) super.createDialogArea(parent);
    PictureCanvas canvas = new PictureCanvas(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(640, 480).applyTo(canvas);
    Property values = grid.properties().get(0);
    Scene scene = Scene.ofGrid("", grid.geometry(), values, Palette.of(List.of(values)));
    GridPicture map =
        new GridPicture(scene, Camera.FIRST, scene.box(), GridPicture.Arrangement.MAP, false);
    canvas.show(map);
    Supplier<Optional<Slice>> slice =
        () ->
            map.viewportAt(
                    canvas.getSize().x,
                    canvas.getSize().y,
                    canvas.getSize().x / 2.0,
                    canvas.getSize().y / 2.0)
                .filter(Slice.class::isInstance)
                .map(Slice.class::cast);
    canvas.addListener(
        SWT.MouseDown,
        event ->
            slice
                .get()
                .ifPresent(
                    shown -> {
                      boolean removed =
                          places.removeIf(
                              place ->
                                  Math.hypot(
                                          shown.screenX(place.x()) - event.x,
                                          shown.screenY(place.y()) - event.y)
                                      <= REACH);
                      if (!removed && !shown.probe(event.x, event.y).isEmpty()) {
                        places.add(
                            new Vector3(shown.worldAcross(event.x), shown.worldUp(event.y), 0));
                      }
                      canvas.redraw();
                    }));
    canvas.addListener(
        SWT.Paint,
        event ->
            slice
                .get()
                .ifPresent(
                    shown -> {
                      event.gc.setBackground(Widgets.ERROR);
                      event.gc.setForeground(Widgets.PAPER);
                      for (Vector3 place : places) {
                        int x = (int) shown.screenX(place.x()) - REACH;
                        int y = (int) shown.screenY(place.y()) - REACH;
                        event.gc.fillOval(x, y, 2 * REACH, 2 * REACH);
                        event.gc.drawOval(x, y, 2 * REACH, 2 * REACH);
                      }
                    }));
    return body;
  }
}
