package org.thalweg.ui.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.io.files.Formats;
import org.thalweg.job.ParameterImport;
import org.thalweg.project.store.Export;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.run.Catalogue;
import org.thalweg.ui.Background;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Errors;
import org.thalweg.ui.FileChooser;
import org.thalweg.ui.Imports;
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

  /** Turns another program's parameter file into a job file. */
  public static final class ImportParameters extends Guarded {
    @Override
    void run(Session session) {
      for (Path file : FileChooser.open("Parameters of SGeMS, Fortran snesim or MPSlib")) {
        Catalogue catalogue = session.services().catalogue();
        ParameterImport.read(file, catalogue.formats());
        FileChooser.save(
                "Save the Job",
                String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""),
                List.of("yaml", "yml"))
            .ifPresent(
                job ->
                    MessageDialog.openInformation(
                        Editors.shell(),
                        "Import Parameters",
                        Stream.concat(
                                Stream.of("Saved " + job + ", for 'thalweg run'."),
                                ParameterImport.write(
                                        file, job, catalogue.formats(), catalogue::operation)
                                    .stream()
                                    .map(Errors::sentence))
                            .collect(Collectors.joining("\n\n"))));
      }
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
      export(
          session,
          session
              .selected()
              .flatMap(
                  item -> item.isRun() ? session.project().ensembleOf(item) : Optional.of(item))
              .orElseThrow(
                  () -> new InputException("select a grid, a point set or an ensemble to export")));
    }
  }

  static void export(Session session, Item item) {
    Project project = session.project();
    Formats formats = session.services().formats();
    List<String> extensions =
        formats.extensions().stream()
            .sorted(Comparator.comparing(e -> !e.equals("gslib")))
            .toList();
    FileChooser.save("Export " + item.name(), item.name(), extensions)
        .filter(
            file -> {
              List<Path> old = Export.overwritten(project, item, file);
              return old.isEmpty()
                  || MessageDialog.openQuestion(
                      Editors.shell(),
                      "Export",
                      "%s of these files exist, such as %s. Replace them?"
                          .formatted(old.size(), old.get(0).getFileName()));
            })
        .ifPresent(
            file ->
                Background.run(
                    "Exporting " + item.name(),
                    monitor -> {
                      Export.write(project, item, file, formats, monitor);
                      return file;
                    },
                    FileChooser::tellWritten));
  }
}
