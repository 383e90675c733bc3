package org.thalweg.ui.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.thalweg.core.data.GridSize;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Scene;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Widgets;

/** What only a 3D grid needs: the arrangement, the vertical exaggeration, and the three slices. */
final class SolidControls {
  private static final int TENTHS = 10;

  private final Composite row;
  private final Choice<GridPicture.Arrangement> arrangement;
  private final Spinner exaggeration;
  private final List<Scale> cuts = new ArrayList<>();

  SolidControls(Composite parent, Consumer<UnaryOperator<Camera>> move) {
    row = Widgets.wide(Widgets.panel(parent, 9), 1);
    arrangement = new Choice<>(row, "Arrangement", () -> move.accept(camera -> camera));
    arrangement.offer(List.of(GridPicture.Arrangement.values()), option -> option.label);
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      Widgets.label(row, "xyz".substring(axis, axis + 1));
      Scale cut = Widgets.wide(new Scale(row, SWT.HORIZONTAL), 1);
      cut.setToolTipText("The slice across " + "xyz".charAt(axis));
      cut.addListener(
          SWT.Selection,
          event ->
              move.accept(
                  camera ->
                      camera.cut(along, (cut.getSelection() + 0.5) / (cut.getMaximum() + 1))));
      cuts.add(cut);
    }
    Widgets.label(row, "z \u00d7");
    exaggeration = new Spinner(row, SWT.BORDER);
    exaggeration.setValues(TENTHS, 1, 9999 * TENTHS, 1, TENTHS, 5 * TENTHS);
    exaggeration.setToolTipText("Vertical exaggeration");
    exaggeration.addListener(
        SWT.Selection,
        event ->
            move.accept(
                camera -> camera.exaggerated(exaggeration.getSelection() / (double) TENTHS)));
    Widgets.setShown(row, false);
  }

  GridPicture.Arrangement arrangement() {
    return arrangement.value().orElseThrow();
  }

  /** They appear for the first of the scenes that has layers. */
  void show(List<Scene> scenes, Camera camera) {
    Optional<Scene> layered =
        scenes.stream().filter(scene -> scene.grid().size().nz() > 1).findFirst();
    if (!scenes.isEmpty() && row.getVisible() != layered.isPresent()) {
      Widgets.setShown(row, layered.isPresent());
      row.getParent().layout(true, true);
    }
    layered.ifPresent(
        scene -> {
          GridSize size = scene.grid().size();
          arrangement.control().setEnabled(scene.solid());
          for (int axis = 0; axis < 3; axis++) {
            cuts.get(axis).setEnabled(scene.solid() && scene.values().isPresent());
            cuts.get(axis).setMaximum(Math.max(1, size.along(axis) - 1));
            cuts.get(axis).setSelection(camera.layer(axis, size));
          }
          int tenths = (int) Math.round(camera.exaggeration() * TENTHS);
          if (exaggeration.getSelection() != tenths) {
            exaggeration.setSelection(tenths);
          }
        });
  }
}
