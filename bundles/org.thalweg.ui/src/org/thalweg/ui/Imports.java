package org.thalweg.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.ui.dialogs.ListDialog;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.operation.Operation;
import org.thalweg.job.JobFile;
import org.thalweg.job.Step;
import org.thalweg.project.store.Drafts;
import org.thalweg.project.store.JobImport;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.SampleProject;
import org.thalweg.run.Catalogue;

/** Brings files and sample data into the project. */
public final class Imports {
  private Imports() {}

  /** Shows how each file was understood, in turn. With none, the dialog asks for one. */
  public static void ask(Session session, List<Path> files) {
    Editors.showView(Editors.EXPLORER);
    if (files.size() == 1 && Project.exists(Project.folderOf(files.get(0)))) {
      Errors.guard("Open Project", () -> session.open(files.get(0)));
      return;
    }
    List<Path> left = files;
    do {
      ImportDialog dialog =
          new ImportDialog(
              Editors.shell(),
              session,
              left.stream().map(Path::toString).collect(Collectors.joining(ImportDialog.BETWEEN)));
      left = dialog.open() == Window.OK ? dialog.left() : List.of();
    } while (!left.isEmpty());
  }

  /**
   * Fills a form from a job file, or from another program's parameters, and imports what it reads.
   */
  public static void job(Session session, Path file) {
    Project project = session.project();
    Catalogue catalogue = session.services().catalogue();
    Warnings heard = new Warnings(Monitor.SILENT);
    Problems problems = new Problems();
    List<Step> steps = JobFile.readAny(file, catalogue.formats(), problems, heard).steps();
    problems.throwIfAny();
    ListDialog dialog = new ListDialog(Editors.shell());
    dialog.setTitle("Open Job");
    dialog.setMessage("A form holds one step. Which is it to be?");
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(LabelProvider.createTextProvider(step -> ((Step) step).name()));
    dialog.setInput(steps);
    dialog.setInitialSelections(steps.get(0));
    if (steps.size() > 1 && (dialog.open() != Window.OK || dialog.getResult().length == 0)) {
      return;
    }
    Step step = steps.size() > 1 ? (Step) dialog.getResult()[0] : steps.get(0);
    Operation operation = catalogue.operation(step.algorithm());
    if (Drafts.of(project, operation.id()).isPresent()
        && !MessageDialog.openQuestion(
            Editors.shell(),
            "Open Job",
            "The form "
                + operation.label()
                + " has settings that have not been run. Replace them?")) {
      return;
    }
    Background.run(
        "Opening " + file.getFileName(),
        monitor -> JobImport.of(step, project, catalogue, heard),
        recipe -> {
          Drafts.keep(project, recipe);
          Editors.reopenForm(operation);
          if (!heard.list().isEmpty()) {
            MessageDialog.openInformation(
                Editors.shell(),
                "Open Job",
                heard.list().stream().map(Errors::sentence).collect(Collectors.joining("\n\n")));
          }
        });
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
