package org.thalweg.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.ProjectRun;
import org.thalweg.project.store.Trait;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Errors;
import org.thalweg.ui.Icon;
import org.thalweg.ui.Imports;
import org.thalweg.ui.Session;
import org.thalweg.ui.Widgets;

/** Lists the project's grids, point sets, ensembles and runs. */
public final class Explorer extends ViewPart {
  private Session session;
  private ExplorerTree rows;
  private final StackLayout faces = new StackLayout();
  private final Action rename = Actions.of("Re&name\u2026", this::rename);
  private final Action delete = Actions.of("&Delete", this::delete);
  private Composite empty;
  private TreeViewer tree;
  private List<String> shown = List.of();

  @Override
  public void createPartControl(Composite parent) {
    session = getSite().getService(Session.class);
    rows = new ExplorerTree(session);
    parent.setLayout(faces);
    empty = invitation(parent);
    tree = new TreeViewer(parent, SWT.MULTI);
    tree.setContentProvider(rows);
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(rows));
    tree.setInput(session);
    tree.addSelectionChangedListener(event -> selectionChanged());
    tree.addOpenListener(
        event -> Errors.guard("Open", () -> chosen().forEach(item -> Editors.open(session, item))));
    for (Control target : List.of(empty, tree.getControl())) {
      DropTarget drop = new DropTarget(target, DND.DROP_COPY | DND.DROP_DEFAULT);
      drop.setTransfer(FileTransfer.getInstance());
      drop.addDropListener(Imports.onDrop(session));
    }
    bind(rename, IWorkbenchCommandConstants.FILE_RENAME);
    bind(delete, IWorkbenchCommandConstants.EDIT_DELETE);
    List<IAction> undoAndRedo = session.offerUndo(getSite());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(opening -> fill(opening, undoAndRedo));
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    empty.setMenu(tree.getControl().getMenu());
    session.follow(parent, this::refresh);
    refresh();
    selectionChanged();
  }

  private Composite invitation(Composite parent) {
    Composite panel = Widgets.panel(parent, 1);
    GridLayoutFactory.fillDefaults().margins(12, 12).spacing(0, 10).applyTo(panel);
    Widgets.paragraph(panel, 1, "This project is empty. Drop a training image or wells here, or:");
    Widgets.wide(
        Widgets.button(panel, "Import a File\u2026", () -> Imports.ask(session, List.of())), 1);
    Widgets.wide(
        Widgets.button(panel, "Create a Sample Project", () -> Imports.sample(session)), 1);
    return panel;
  }

  private void bind(Action action, String command) {
    action.setActionDefinitionId(command);
    getSite().getService(IHandlerService.class).activateHandler(command, new ActionHandler(action));
  }

  private void refresh() {
    Project project = session.project();
    setPartName(String.valueOf(project.folder().getFileName()));
    setTitleToolTip(project.folder().toString());
    List<String> ids = project.items().stream().map(Item::id).toList();
    tree.refresh();
    ids.stream().filter(id -> !shown.contains(id)).forEach(id -> tree.expandToLevel(id, 0));
    shown = ids;
    session
        .selected()
        .filter(item -> !tree.getStructuredSelection().toList().contains(item.id()))
        .filter(item -> getSite().getPage().getActivePart() != this)
        .ifPresent(item -> tree.setSelection(new StructuredSelection(item.id()), true));
    Control face = ids.isEmpty() ? empty : tree.getControl();
    if (faces.topControl != face) {
      faces.topControl = face;
      empty.getParent().layout();
    }
  }

  private List<Item> chosen() {
    return Stream.of(tree.getStructuredSelection().toArray())
        .flatMap(row -> rows.item(row).stream())
        .toList();
  }

  /** The items that are marked in the explorer, if several are; or else the selected one. */
  static List<Item> chosenIn(Session session) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return window != null
            && window.getActivePage().findView(Editors.EXPLORER) instanceof Explorer explorer
            && explorer.chosen().size() > 1
        ? explorer.chosen()
        : session.selected().stream().toList();
  }

  private void selectionChanged() {
    List<Item> items = chosen();
    rename.setEnabled(items.size() == 1);
    delete.setEnabled(!items.isEmpty());
    if (items.size() == 1) {
      session.select(items.get(0));
    }
  }

  private void fill(IMenuManager menu, List<IAction> undoAndRedo) {
    if (chosen().size() == 1) {
      Item item = chosen().get(0);
      menu.add(
          Actions.of(
              item.isRun() ? "&Open in Its Form" : "&Open", () -> Editors.open(session, item)));
      if (item.isEnsemble()) {
        menu.add(Actions.of("Show Re&port", () -> Editors.showView(Editors.REPORT)));
      }
      if (item.isGrid() || item.isEnsemble()) {
        menu.add(
            Actions.of("&Check as Training Image", () -> Editors.openCheck(Optional.of(item))));
      }
      if (session.runs().progress(item).isPresent()) {
        add(menu, "&Stop", Icon.STOP, () -> session.runs().stop(item));
      }
      if (ProjectRun.canResume(session.project(), item)) {
        add(menu, "Re&sume", Icon.RUN, () -> session.runs().resume(item));
      }
      if (item.content() instanceof Content.Data data
          && item.isGrid()
          && !data.traits().contains(Trait.FRAME)) {
        menu.add(Actions.of("Change Cell Si&ze\u2026", () -> CellSizeDialog.ask(session, item)));
      }
    }
    List<Item> datasets = chosen().stream().filter(item -> !item.isRun()).toList();
    if (!datasets.isEmpty()) {
      add(menu, "&Export\u2026", Icon.EXPORT, () -> ProjectCommands.export(session, datasets));
    }
    add(menu, "&Import\u2026", Icon.IMPORT, () -> Imports.ask(session, List.of()));
    menu.add(new Separator());
    menu.add(rename);
    menu.add(delete);
    menu.add(new Separator());
    undoAndRedo.forEach(menu::add);
  }

  private static void add(IMenuManager menu, String text, Icon icon, Runnable work) {
    Action action = Actions.of(text, work);
    action.setImageDescriptor(icon.descriptor());
    menu.add(action);
  }

  private void rename() {
    Item item = chosen().get(0);
    IInputValidator unique =
        text ->
            text.isBlank()
                ? "Give a name."
                : session.project().items().stream()
                        .filter(
                            other -> !other.id().equals(item.id()) && other.isRun() == item.isRun())
                        .anyMatch(other -> other.name().equals(text.strip()))
                    ? "Another item has this name."
                    : null;
    InputDialog dialog =
        new InputDialog(getSite().getShell(), "Rename", "Name", item.name(), unique);
    if (dialog.open() == Window.OK) {
      String name = dialog.getValue().strip();
      session.edit("Rename", item, now -> now.named(name), now -> now.named(item.name()));
    }
  }

  private void delete() {
    List<Item> items = chosen();
    if (items.stream().anyMatch(item -> session.runs().progress(item).isPresent())
        && !MessageDialog.openQuestion(
            getSite().getShell(),
            "Delete",
            "This stops a simulation that is still running. Stop it and delete? Undo brings back"
                + " its finished realizations.")) {
      return;
    }
    items.forEach(session.runs()::stop);
    session.edit("Delete", items, item -> item.withDeleted(true), item -> item.withDeleted(false));
  }

  @Override
  public void setFocus() {
    faces.topControl.setFocus();
  }
}
