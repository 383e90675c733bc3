package org.thalweg.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.SampleProject;

/** Brings files and sample data into the project. */
public final class Imports {
  private Imports() {}

  /** Shows how each file was understood, in turn. With none, the dialog asks for one. */
  public static void ask(Session session, List<Path> files) {
    Editors.showView(Editors.EXPLORER);
    List<String> names =
        files.isEmpty() ? List.of("") : files.stream().map(Path::toString).toList();
    for (String name : names) {
      if (!name.isEmpty() && Project.exists(Project.folderOf(Path.of(name)))) {
        Errors.guard("Open Project", () -> session.open(Path.of(name)));
      } else if (new ImportDialog(Editors.shell(), session, name).open() != Window.OK) {
        return;
      }
    }
  }

  /** Imports the files of a drop, once the drag is over. */
  public static DropTargetListener onDrop(Session session) {
    return new DropTargetAdapter() {
      @Override
      public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void dragOperationChanged(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
          event.display.asyncExec(() -> ask(session, Stream.of(names).map(Path::of).toList()));
        }
      }
    };
  }

  public static void sample(Session session) {
    Project project = session.project();
    Editors.showView(Editors.EXPLORER);
    Background.run(
        "Drawing the sample data",
        monitor -> SampleProject.fill(project, session.services().catalogue(), monitor),
        item -> Editors.open(session, item));
  }
}
