package org.thalweg.ui.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.thalweg.core.data.GridSize;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Scene;
import org.thalweg.report.picture.Sight;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Widgets;

/** What only a 3D grid needs: the arrangement, the vertical exaggeration, and the three slices. */
final class SolidControls {
  private static final int TENTHS = 10;

  private final Composite row;
  private final Choice<GridPicture.Arrangement> arrangement;
  private final Choice<Sight.Cut> opening;
  private final Button choose;
  private final Spinner exaggeration;
  private final List<Scale> cuts = new ArrayList<>();
  private final List<Label> axes = new ArrayList<>();
  private List<String> offered = List.of();
  private List<String> wells = List.of();

  SolidControls(Composite parent, Consumer<UnaryOperator<Camera>> move) {
    row = Widgets.wide(Widgets.panel(parent, 11), 1);
    arrangement = new Choice<>(row, "Arrangement", () -> move.accept(camera -> camera));
    arrangement.offer(List.of(GridPicture.Arrangement.values()), option -> option.label);
    opening = new Choice<>(row, "How the block is opened", () -> move.accept(camera -> camera));
    opening.offer(List.of(Sight.Cut.values()), option -> option.label);
    choose =
        Widgets.button(
            row,
            "Wells\u2026",
            () -> {
              chooseWells();
              move.accept(camera -> camera);
            });
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      axes.add(Widgets.label(row, "xyz".substring(axis, axis + 1)));
      Scale cut = Widgets.wide(new Scale(row, SWT.HORIZONTAL), 1);
      cut.setToolTipText("The slice across " + "xyz".charAt(axis));
      cut.addListener(
          SWT.Selection,
          event -> {
            // A slice within a whole block would move unseen.
            if (arrangement() == GridPicture.Arrangement.BLOCK
                && opening.value().orElseThrow() == Sight.Cut.WHOLE) {
              opening.choose(Sight.Cut.CUTAWAY);
            }
            move.accept(
                camera -> camera.cut(along, (cut.getSelection() + 0.5) / (cut.getMaximum() + 1)));
          });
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

  private void chooseWells() {
    ListSelectionDialog dialog =
        ListSelectionDialog.of(offered)
            .title("Wells")
            .message("The wells to show, from west to east:")
            .contentProvider(ArrayContentProvider.getInstance())
            .preselect((wells.isEmpty() ? offered : wells).toArray())
            .create(row.getShell());
    if (dialog.open() == Window.OK) {
      List<Object> chosen = List.of(dialog.getResult());
      wells = offered.stream().filter(chosen::contains).toList();
    }
  }

  /** The scene, opened and with the wells that were chosen here. */
  Scene apply(Scene scene) {
    Sight own = scene.sight();
    return scene.seen(
        new Sight(
            own.hidden(),
            own.least(),
            own.most(),
            opening.value().orElseThrow(),
            offered.containsAll(wells) ? wells : List.of()));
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
          offered = scene.bores().names();
          boolean alongWells =
              arrangement() == GridPicture.Arrangement.WELL_SECTION
                  || arrangement() == GridPicture.Arrangement.LOGS;
          if (choose.getVisible() != alongWells) {
            Widgets.setShown(choose, alongWells);
            Widgets.setShown(opening.control(), !alongWells);
            row.layout();
          }
          choose.setEnabled(!offered.isEmpty());
          for (int axis = 0; axis < 3; axis++) {
            axes.get(axis)
                .setText((scene.frame().isPresent() ? "ijk" : "xyz").substring(axis, axis + 1));
            cuts.get(axis).setEnabled(!alongWells && scene.solid() && scene.values().isPresent());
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
