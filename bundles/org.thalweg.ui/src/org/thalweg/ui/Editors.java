package org.thalweg.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.thalweg.core.operation.Operation;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Item;

/** Opens the parts that other bundles contribute, by their ids. */
public final class Editors {
  public static final String EXPLORER = "org.thalweg.ui.explorer";
  public static final String REPORT = "org.thalweg.ui.charts.report";
  private static final String GRID = "org.thalweg.ui.grid.editor";
  private static final String FORM = "org.thalweg.ui.forms.editor";

  private static final String CHECK = "org.thalweg.ui.grid.check";
  private static final String COMPARE = "org.thalweg.ui.forms.compare";
  private static final int MESSAGE_MILLIS = 6000;

  /** An editor that can turn to one realization of its ensemble. */
  public interface RealizationView {
    void showRealization(int number);
  }

  private Editors() {}

  /** Opens an ensemble at one of its realizations. */
  public static void open(Session session, Item ensemble, int realization) {
    open(session, ensemble);
    if (page().getActiveEditor() instanceof RealizationView view) {
      view.showRealization(realization);
    }
  }

  /** A dataset or an ensemble opens in the grid view, and a run in its form. */
  public static void open(Session session, Item item) {
    if (item.content() instanceof Content.Run run) {
      open(
          new PartInput(
              item.name(), session.catalogue().operation(run.recipe().algorithm()).id(), item.id()),
          FORM);
    } else {
      open(new PartInput(item.name(), "", item.id()), GRID);
    }
  }

  /** Starts it again from its draft. */
  static void reopenForm(Operation operation) {
    page()
        .closeEditors(
            page()
                .findEditors(
                    new PartInput("", operation.id(), ""),
                    FORM,
                    IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID),
            false);
    openForm(operation);
  }

  /** The operation of the form in front, "compare" or "check" for their editors, or else empty. */
  public static String activeOperation() {
    IEditorPart editor = page().getActiveEditor();
    return editor == null || !(editor.getEditorInput() instanceof PartInput input)
        ? ""
        : Map.of(COMPARE, "compare", CHECK, "check")
            .getOrDefault(editor.getSite().getId(), input.algorithm());
  }

  public static void openForm(Operation operation) {
    showView(EXPLORER);
    open(new PartInput(operation.label(), operation.id(), ""), FORM);
  }

  /** Judges an item as a training image. With none, the user chooses in the editor. */
  public static void openCheck(Optional<Item> image) {
    open(new PartInput("Image check", "", image.map(Item::id).orElse("")), CHECK);
  }

  public static void openComparison() {
    open(new PartInput("Comparison", "", ""), COMPARE);
  }

  private static void open(PartInput input, String editor) {
    try {
      page().openEditor(input, editor, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
    } catch (PartInitException e) {
      Errors.show("Open " + input.name(), e);
    }
  }

  /** Without taking the focus. */
  public static void showView(String id) {
    try {
      page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      Errors.show("Show View", e);
    }
  }

  /** The items that are open in grid views. */
  static List<String> shownItems() {
    return Stream.of(page().getEditorReferences())
        .filter(editor -> editor.getId().equals(GRID))
        .map(editor -> editor.getEditor(false))
        .filter(Objects::nonNull)
        .map(editor -> ((PartInput) editor.getEditorInput()).item())
        .toList();
  }

  /** Leaves the host's own editors open. */
  static void closeAll() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        page.closeEditors(
            Stream.of(page.getEditorReferences())
                .filter(editor -> List.of(GRID, FORM, CHECK, COMPARE).contains(editor.getId()))
                .toArray(IEditorReference[]::new),
            false);
      }
    }
  }

  /** Closes the restored editors that belong to another project. Returns whether any is left. */
  public static boolean closeUnavailable(Session session, IWorkbenchPage page) {
    for (IEditorReference editor : page.getEditorReferences()) {
      try {
        if (editor.getEditorInput() instanceof PartInput input && !input.available(session)) {
          page.closeEditors(new IEditorReference[] {editor}, false);
        }
      } catch (PartInitException e) {
        ILog.of(Editors.class).log(e.getStatus());
      }
    }
    return page.getEditorReferences().length > 0;
  }

  /** Puts a message in the status line. */
  public static void tell(String message) {
    IWorkbenchPart part = page().getActivePart();
    if (part != null) {
      IActionBars bars =
          part instanceof IEditorPart editor
              ? editor.getEditorSite().getActionBars()
              : ((IViewPart) part).getViewSite().getActionBars();
      IStatusLineManager line = bars.getStatusLineManager();
      line.setMessage(message);
      shell().getDisplay().timerExec(MESSAGE_MILLIS, () -> line.setMessage(null));
    }
  }

  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  private static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
  }
}
