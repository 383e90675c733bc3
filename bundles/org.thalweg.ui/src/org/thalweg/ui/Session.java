package org.thalweg.ui;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.thalweg.core.InputException;
import org.thalweg.io.files.FileNames;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.run.Catalogue;

/**
 * The open project, what is selected in it, and its runs. Parts get it from their site. Call it on
 * the display's thread.
 */
@Component(service = Session.class)
public final class Session {
  /** A system property: the project to open first, in place of the last one used. */
  public static final String FIRST_PROJECT = "thalweg.project";

  private final Services services;
  private final RecentProjects recent = new RecentProjects();
  private final IUndoContext undoContext = new ObjectUndoContext(this, "Thalweg");
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final AtomicBoolean announced = new AtomicBoolean();
  private final Runs runs = new Runs(this);
  private @Nullable Project project;
  private String selected = "";

  @Activate
  public Session(@Reference Services services) {
    this.services = services;
  }

  /** The installed operations, which know the open project's items. */
  public Catalogue catalogue() {
    return project().knownTo(services.catalogue());
  }

  public Services services() {
    return services;
  }

  public Runs runs() {
    return runs;
  }

  public RecentProjects recent() {
    return recent;
  }

  /** At first the one last used, or else an untitled one, so that nobody has to pick a folder. */
  public Project project() {
    Project current = project;
    if (current != null) {
      return current;
    }
    PlatformUI.getWorkbench()
        .addWorkbenchListener(
            new IWorkbenchListener() {
              @Override
              public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return runs.stopAll(!forced);
              }

              @Override
              public void postShutdown(IWorkbench workbench) {
                close();
              }
            });
    try {
      return switchTo(
          Optional.ofNullable(System.getProperty(FIRST_PROJECT))
              .map(Path::of)
              .or(() -> recent.list().stream().findFirst())
              .orElse(recent.untitled()));
    } catch (InputException | UncheckedIOException e) {
      Errors.show("Open Project", e);
      return switchTo(recent.freshUntitled());
    }
  }

  /** Keeps the present project if the other cannot be opened, or its runs are to go on. */
  public void open(Path path) {
    Path folder = Project.folderOf(path);
    if (FileNames.same(folder, project().folder())) {
      return;
    }
    Project.requireOpenable(folder);
    if (runs.stopAll(true)) {
      List<String> shown = Editors.shownItems();
      // A copy of the project has the same items.
      switchTo(folder).items().stream()
          .filter(item -> shown.contains(item.id()))
          .forEach(item -> Editors.open(this, item));
    }
  }

  private Project switchTo(Path folder) {
    Project next = Project.open(folder, () -> services.catalogue().formats(), this::changed);
    if (project != null) {
      Editors.closeAll();
      history().dispose(undoContext, true, true, false);
    }
    close();
    project = next;
    selected = "";
    recent.add(next.folder());
    changed();
    return next;
  }

  @Deactivate
  void close() {
    Project current = project;
    if (current != null) {
      Errors.guard("Close Project", current::close);
    }
  }

  public Optional<Item> selected() {
    return project().item(selected).filter(item -> !item.deleted());
  }

  public void select(Item item) {
    if (!selected.equals(item.id())) {
      selected = item.id();
      changed();
    }
  }

  /** Makes a change to an item that the user can undo. */
  public void edit(String label, Item item, UnaryOperator<Item> change, UnaryOperator<Item> undo) {
    edit(label, List.of(item), change, undo);
  }

  public void edit(
      String label, List<Item> items, UnaryOperator<Item> change, UnaryOperator<Item> undo) {
    ItemEdit edit = new ItemEdit(label, project(), items, change, undo);
    edit.addContext(undoContext);
    if (edit.execute(null, null).isOK()) {
      history().add(edit);
    }
  }

  private static IOperationHistory history() {
    return PlatformUI.getWorkbench().getOperationSupport().getOperationHistory();
  }

  /** Binds Undo and Redo to the project's edits while a part is active, and returns the two. */
  public List<IAction> offerUndo(IWorkbenchPartSite site) {
    List<IAction> actions =
        List.of(new UndoActionHandler(site, undoContext), new RedoActionHandler(site, undoContext));
    for (IAction action : actions) {
      site.getService(IHandlerService.class)
          .activateHandler(
              action.getActionDefinitionId(),
              new AbstractHandler() {
                @Override
                public @Nullable Object execute(ExecutionEvent event) {
                  // Typing that is not yet in the project is undone first.
                  if (Display.getCurrent().getFocusControl() instanceof Text text
                      && text.getData() instanceof String saved
                      && !saved.equals(text.getText())) {
                    text.setText(saved);
                  } else if (action.isEnabled()) {
                    action.run();
                  }
                  return null;
                }
              });
    }
    return actions;
  }

  /** Calls back after any change to the project, the selection or a run, while a widget lives. */
  public void follow(Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    listeners.add(guarded);
    owner.addDisposeListener(event -> listeners.remove(guarded));
  }

  /** Any thread may call it. Changes in quick succession are told once. */
  void changed() {
    if (!announced.getAndSet(true)) {
      Background.onDisplay(
          () -> {
            announced.set(false);
            listeners.forEach(listener -> SafeRunner.run(listener::run));
          });
    }
  }
}
