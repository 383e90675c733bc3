package org.thalweg.ui.grid.internal.paint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.job.RunParameters;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.Reference;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Errors;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.PartInput;
import org.thalweg.ui.SelfSavingEditor;
import org.thalweg.ui.Widgets;

/**
 * Paints a training image, from a blank or from a grid of the project. Saving adds a new grid, and
 * changes none.
 */
public final class PaintEditor extends SelfSavingEditor {
  private static final String ID = "org.thalweg.ui.grid.paint";
  private static final String TITLE = "Paint";

  /** Stands for no grid among the settings. */
  private static final String BLANK = "";

  private static final GridSize FIRST_SIZE = new GridSize(200, 200, 1);

  private Choice<String> images;
  private Text size;
  private Text name;
  private Label fault;
  private LatestWork loading;
  private PaintPanel panel;
  private String opened = BLANK;

  /** The menu's command. */
  public static final class Open extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      try {
        HandlerUtil.getActiveWorkbenchWindowChecked(event)
            .getActivePage()
            .openEditor(
                new PartInput(TITLE, "", ""),
                ID,
                true,
                IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      } catch (PartInitException e) {
        throw new ExecutionException("the painter could not be opened", e);
      }
      return null;
    }
  }

  @Override
  protected void create(Composite parent) {
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(content);
    Composite head = Widgets.wide(Widgets.panel(content, 8), 1);
    Widgets.label(head, "Start from");
    images = new Choice<>(head, "", this::start);
    Widgets.wide(images.control(), 1);
    Widgets.label(head, "Blank size");
    size = new Text(head, SWT.BORDER);
    size.setText(FIRST_SIZE.toString());
    size.setLayoutData(new GridData(100, SWT.DEFAULT));
    Widgets.button(
        head,
        "New Blank",
        () -> {
          images.choose(BLANK);
          start();
        });
    Widgets.label(head, "Name");
    name = Widgets.wide(new Text(head, SWT.BORDER), 1);
    name.setMessage("painted image");
    Widgets.button(head, "Save as New Grid", () -> doSave(new NullProgressMonitor()));
    fault = Widgets.tinted(Widgets.paragraph(content, 1, ""), Widgets.ERROR);
    panel =
        new PaintPanel(content, Painting.blank(FIRST_SIZE), () -> firePropertyChange(PROP_DIRTY));
    loading =
        new LatestWork(
            content,
            error -> {
              images.choose(opened);
              say(Errors.sentence(error));
            });
    say("");
    bind(IWorkbenchCommandConstants.EDIT_UNDO, panel::undo);
    bind(IWorkbenchCommandConstants.EDIT_REDO, panel::redo);
    offerImages();
    session.follow(content, this::offerImages);
    session
        .selected()
        .flatMap(
            item ->
                offered().filter(reference -> reference.item().id().equals(item.id())).findFirst())
        .ifPresent(
            reference -> {
              images.choose(reference.setting());
              start();
            });
  }

  private void bind(String command, Runnable action) {
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public @Nullable Object execute(ExecutionEvent event) {
                action.run();
                return null;
              }
            });
  }

  private void say(String words) {
    Widgets.setNote(fault, words);
    fault.getParent().layout();
  }

  /** A whole ensemble is no image, though each of its realizations is. */
  private Stream<Reference> offered() {
    return Reference.allIn(session.project()).stream()
        .filter(
            reference ->
                !reference.item().isPointSet()
                    && !reference.setting().contains(RunParameters.NUMBER));
  }

  private void offerImages() {
    Map<String, String> labels = new LinkedHashMap<>(Map.of(BLANK, "A blank image"));
    offered().forEach(reference -> labels.put(reference.setting(), reference.label()));
    images.offer(List.copyOf(labels.keySet()), labels::get);
  }

  private void start() {
    if (isDirty()
        && !MessageDialog.openConfirm(
            Editors.shell(), TITLE, "The painting is not saved. Discard it?")) {
      images.choose(opened);
      return;
    }
    Project project = session.project();
    String setting = images.value().orElse(BLANK);
    String cells = size.getText();
    Optional<Reference> chosen =
        offered().filter(reference -> reference.setting().equals(setting)).findFirst();
    loading.replaceable(
        0,
        monitor ->
            chosen
                .map(any -> project.input(setting, monitor))
                .map(image -> new Painting(image.grid(), image.property("facies")))
                .orElseGet(() -> Painting.blank(ValueType.gridSize().parse(cells))),
        painting -> {
          opened = setting;
          panel.open(
              painting,
              chosen.map(image -> project.legendOwner(image.item()).legend()).orElse(Map.of()));
          name.setText(chosen.map(image -> image.item().name() + ", painted").orElse(""));
          say("");
          firePropertyChange(PROP_DIRTY);
        });
  }

  @Override
  public boolean isDirty() {
    return panel != null && panel.painting().isDirty();
  }

  /** On the display's thread, since the editor may close as soon as this returns. */
  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(
        !Errors.guard(
            "Save Painting",
            () -> {
              Project project = session.project();
              Item item =
                  project.add(
                      project.freeName(
                          name.getText().isBlank() ? name.getMessage() : name.getText().strip()),
                      panel.painting().grid(),
                      Monitor.SILENT);
              project.update(item.id(), added -> added.withLegend(panel.legend()));
              panel.painting().markSaved();
              firePropertyChange(PROP_DIRTY);
              Editors.tell("Saved as " + item.quoted());
            }));
  }

  @Override
  protected void focus() {
    panel.focus();
  }
}
