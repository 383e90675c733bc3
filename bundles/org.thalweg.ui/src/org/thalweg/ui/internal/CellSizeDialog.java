package org.thalweg.ui.internal;

import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.ui.Background;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Errors;
import org.thalweg.ui.Session;

/** Gives a grid another cell size. Past runs keep the old one, so a copy takes its place. */
final class CellSizeDialog {
  private static final String TITLE = "Change Cell Size";

  private CellSizeDialog() {}

  static void ask(Session session, Item item) {
    Project project = session.project();
    Background.run(
        TITLE,
        monitor -> (Grid) project.load(item, monitor),
        grid -> {
          InputDialog dialog =
              new InputDialog(
                  Editors.shell(),
                  TITLE,
                  "Cell size along x, y and z",
                  grid.geometry().cellSize().toString(),
                  CellSizeDialog::fault);
          if (dialog.open() != Window.OK) {
            return;
          }
          GridGeometry changed =
              new GridGeometry(
                  grid.size(),
                  grid.geometry().origin(),
                  CommonParameters.CELL_SIZE.type().parse(dialog.getValue()));
          Background.run(
              TITLE,
              monitor -> project.add(item.name(), new Grid(changed, grid.properties()), monitor),
              copy -> {
                session.edit(
                    TITLE,
                    List.of(item, copy),
                    each -> each.withLegend(item.legend()).withDeleted(each.id().equals(item.id())),
                    each -> each.withDeleted(each.id().equals(copy.id())));
                Editors.open(session, copy);
              });
        });
  }

  private static @Nullable String fault(@Nullable String text) {
    try {
      CommonParameters.CELL_SIZE.type().parse(String.valueOf(text));
      return null;
    } catch (InputException e) {
      return Errors.describe(e);
    }
  }
}
