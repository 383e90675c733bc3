package org.thalweg.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.io.files.Formats;
import org.thalweg.project.store.Export;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.ui.Background;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Errors;
import org.thalweg.ui.FileChooser;
import org.thalweg.ui.Imports;
import org.thalweg.ui.Manual;
import org.thalweg.ui.Session;

/** The handlers of the commands that plugin.xml declares. */
public final class ProjectCommands {
  private ProjectCommands() {}

  /** Shows its errors as the rest of the workbench does. */
  private abstract static class Guarded extends AbstractHandler {
    abstract void run(Session session);

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      Errors.guard("Thalweg", () -> run(PlatformUI.getWorkbench().getService(Session.class)));
      return null;
    }
  }

  /** Starts an empty project. */
  public static final class New extends Guarded {
    @Override
    void run(Session session) {
      ProjectPlaceDialog.ask("New Project", "New study").ifPresent(session::open);
      Editors.showView(Editors.EXPLORER);
    }
  }

  /** Opens a project's folder. */
  public static final class Open extends Guarded {
    @Override
    void run(Session session) {
      FileChooser.folder("Open a Project's Folder")
          .ifPresent(
              folder -> {
                if (!Project.exists(folder)) {
                  throw new InputException(
                      folder
                          + " holds no project; choose the folder that has the file"
                          + " thalweg-project.json");
                }
                session.open(folder);
                Editors.showView(Editors.EXPLORER);
              });
    }
  }

  /** Copies the project, and goes on in the copy. */
  public static final class SaveAs extends Guarded {
    @Override
    void run(Session session) {
      Project project = session.project();
      ProjectPlaceDialog.ask("Save Project As", String.valueOf(project.folder().getFileName()))
          .filter(folder -> session.runs().stopAll(true))
          .ifPresent(
              folder ->
                  Background.run(
                      "Saving the project",
                      monitor -> {
                        project.copyTo(folder, monitor);
                        return folder;
                      },
                      session::open));
    }
  }

  /** Adds generated data to try things on. */
  public static final class Sample extends Guarded {
    @Override
    void run(Session session) {
      Imports.sample(session);
    }
  }

  /** Brings a file into the project. */
  public static final class Import extends Guarded {
    @Override
    void run(Session session) {
      Imports.ask(session, List.of());
    }
  }

  /** Fills a form from another program's parameter file. */
  public static final class ImportParameters extends Guarded {
    @Override
    void run(Session session) {
      FileChooser.open("Parameters of SGeMS, Fortran snesim or MPSlib")
          .forEach(file -> Imports.job(session, file));
    }
  }

  /** Fills a form from a job file. */
  public static final class OpenJob extends Guarded {
    @Override
    void run(Session session) {
      FileChooser.open("Open Job").forEach(file -> Imports.job(session, file));
    }
  }

  /** Opens the manual at the page of the present form. */
  public static final class Help extends Guarded {
    @Override
    void run(Session session) {
      Manual.open(Editors.activeOperation());
    }
  }

  /** Judges the selected grid as a training image. */
  public static final class Check extends Guarded {
    @Override
    void run(Session session) {
      Editors.openCheck(session.selected().filter(item -> item.isGrid() || item.isEnsemble()));
    }
  }

  /** Ranks images, algorithms or settings. */
  public static final class Compare extends Guarded {
    @Override
    void run(Session session) {
      Editors.openComparison();
    }
  }

  /** Writes the selected dataset or ensemble. */
  public static final class ExportSelected extends Guarded {
    @Override
    void run(Session session) {
      List<Item> items =
          Explorer.chosenIn(session).stream()
              .flatMap(
                  item ->
                      (item.isRun() ? session.project().ensembleOf(item) : Optional.of(item))
                          .stream())
              .distinct()
              .toList();
      if (items.isEmpty()) {
        throw new InputException("select a grid, a point set or an ensemble to export");
      }
      export(session, items);
    }
  }

  /** Each of several items gets a file of its own. */
  static void export(Session session, List<Item> items) {
    Project project = session.project();
    Formats formats = session.services().formats();
    List<String> extensions =
        formats.extensions().stream()
            .sorted(Comparator.comparing(e -> !e.equals("gslib")))
            .toList();
    boolean several = items.size() > 1;
    String title = several ? "Export " + items.size() + " Items" : "Export " + items.get(0).name();
    FileChooser.save(
            title,
            several ? String.valueOf(project.folder().getFileName()) : items.get(0).name(),
            extensions)
        .ifPresent(
            chosen -> {
              Function<Item, Path> file =
                  item ->
                      several ? Export.fileOf(FileChooser.fileName(item.name()), chosen) : chosen;
              List<Path> old =
                  items.stream()
                      .flatMap(
                          item ->
                              Stream.concat(
                                  Stream.of(file.apply(item))
                                      .filter(own -> several && Files.exists(own)),
                                  Export.overwritten(project, item, file.apply(item)).stream()))
                      .toList();
              if (old.isEmpty()
                  || MessageDialog.openQuestion(
                      Editors.shell(),
                      "Export",
                      "%s of these files exist, such as %s. Replace them?"
                          .formatted(old.size(), old.get(0).getFileName()))) {
                Background.run(
                    title,
                    monitor -> {
                      items.forEach(
                          item -> Export.write(project, item, file.apply(item), formats, monitor));
                      return several ? chosen.getParent() : chosen;
                    },
                    FileChooser::tellWritten);
              }
            });
  }
}
