package org.thalweg.ui.forms.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problem;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Drafts;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.ProjectOperation;
import org.thalweg.run.Catalogue;
import org.thalweg.run.RunListener;
import org.thalweg.run.Simulation;
import org.thalweg.run.Trial;
import org.thalweg.ui.Background;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Errors;
import org.thalweg.ui.FileChooser;
import org.thalweg.ui.Icon;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.Manual;
import org.thalweg.ui.SelfSavingEditor;
import org.thalweg.ui.Warnings;
import org.thalweg.ui.Widgets;

/** An algorithm's form, new or filled from a past run. It checks and previews as one types. */
public final class FormEditor extends SelfSavingEditor {
  private static final long TYPING_MILLIS = 250;
  private static final int NOTE_LINES = 3;
  private static final int LONGEST_NAME = 18;

  private record Checked(Trial trial, FormData data, List<String> warnings) {}

  /** Only problems, or else what was computed from the settings. */
  private record Prepared<T>(List<Problem> problems, Optional<T> value, List<String> warnings) {}

  private Operation operation;
  private Composite body;
  private Fields fields;
  private PreviewPanel preview;
  private Text notes;
  private Text name;
  private Button run;
  private LatestWork work;
  private LatestWork suggesting;
  private List<String> datasets = List.of();

  @Override
  protected void create(Composite parent) {
    operation = session.services().catalogue().operation(input().algorithm());
    Project project = session.project();
    Optional<Content.Run> past = project.item(input().item()).flatMap(project::runOf);
    Optional<Recipe> draft = Drafts.of(project, operation.id());
    body = Widgets.panel(parent, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite head = band(2);
    Widgets.heading(head, 1, operation.label(), 4);
    Link help = new Link(head, SWT.NONE);
    help.setText("<a>Manual</a>");
    help.addListener(SWT.Selection, event -> Manual.open(operation.id()));
    Widgets.tinted(Widgets.paragraph(head, 2, operation.summary()), Widgets.FAINT);
    Widgets.setNote(
        Widgets.tinted(Widgets.paragraph(head, 2, ""), Widgets.CAUTION),
        past.map(Errors::describe).orElse(""));
    rule();
    SashForm halves = Widgets.filling(new SashForm(body, SWT.HORIZONTAL));
    fields =
        new Fields(
            halves,
            operation,
            past.map(Content.Run::recipe)
                .or(() -> draft)
                .orElse(new Recipe(operation.id(), Map.of())),
            session.services().formats().extensions(),
            this::check,
            field -> preview.explain(field));
    FieldLinks.add(fields, session);
    preview = new PreviewPanel(halves, session, operation, fields);
    halves.setWeights(58, 42);
    rule();
    createButtons(band(5));
    // Long labels all look alike in a narrow list.
    name.setText(
        project.freeName(
            past.isEmpty() && input().name().length() > LONGEST_NAME
                ? operation.id()
                : input().name()));
    work = new LatestWork(body, this::refuse);
    suggesting = new LatestWork(body, this::refuse);
    session.follow(body, this::projectChanged);
    projectChanged();
    if (draft.isEmpty()) {
      suggest();
    }
    check();
  }

  private Composite band(int columns) {
    Composite band = Widgets.wide(new Composite(body, SWT.NONE), 1);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(12, 8).spacing(8, 2).applyTo(band);
    return band;
  }

  private void rule() {
    Widgets.wide(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL), 1);
  }

  private void createButtons(Composite foot) {
    notes = Widgets.wide(new Text(foot, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), 5);
    notes.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    // Many warnings scroll, rather than squeeze the fields.
    ((GridData) notes.getLayoutData()).heightHint = NOTE_LINES * notes.getLineHeight();
    Widgets.setShown(notes, false);
    Widgets.label(foot, "Name");
    name = Widgets.wide(new Text(foot, SWT.BORDER), 1);
    name.setToolTipText("What the result will be called");
    Widgets.button(foot, "Save Job\u2026", this::saveJob)
        .setToolTipText("A job file for 'thalweg run'");
    Widgets.button(foot, "Copy Command", this::copyCommand)
        .setToolTipText("The same run on the command line");
    run = Widgets.button(foot, "&Run", this::run);
    run.setImage(Icon.RUN.image());
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(run);
  }

  /** A form that cannot run yet takes up a dataset that has just been imported. */
  private void projectChanged() {
    Project project = session.project();
    fields.offerDatasets(project);
    List<String> now =
        project.items().stream()
            .filter(item -> item.isGrid() || item.isPointSet())
            .map(Item::id)
            .toList();
    if (!now.equals(datasets) && !run.getEnabled() && !fields.touched()) {
      suggest();
    }
    datasets = now;
  }

  private void suggest() {
    if (input().item().isEmpty()) {
      Project project = session.project();
      Optional<Item> selected = session.selected();
      suggesting.replaceable(
          0,
          monitor -> Suggestion.of(operation, project, selected, session.catalogue(), monitor),
          recipe -> {
            fields.suggest(recipe);
            check();
          });
    }
  }

  private void check() {
    Recipe recipe = fields.recipe();
    Project project = session.project();
    Catalogue catalogue = session.catalogue();
    if (fields.touched()) {
      Errors.guard("Keep the Settings", () -> Drafts.keep(project, recipe));
    }
    preview.working();
    work.replaceable(
        TYPING_MILLIS,
        monitor -> {
          Warnings heard = new Warnings(monitor);
          return new Checked(
              new Trial(recipe, project.folder(), catalogue, heard),
              FormData.of(operation, recipe, project, monitor),
              heard.list());
        },
        checked -> {
          fields.offerFacies(checked.data().facies());
          preview.setWells(checked.data().wells());
          if (report(checked.trial().problems(), checked.warnings())) {
            preview(checked.trial());
          }
        });
  }

  private void preview(Trial trial) {
    if (operation instanceof Simulation) {
      work.replaceable(
          0,
          monitor ->
              attempt(
                  heard -> {
                    Model model = trial.prepare(heard);
                    return Map.entry(model, new Section("", "", model.learnt()));
                  },
                  monitor),
          prepared -> draw(trial, prepared));
      return;
    }
    work.replaceable(
        0,
        monitor -> attempt(trial::run, monitor),
        prepared -> {
          if (report(prepared.problems(), prepared.warnings())) {
            Results results = prepared.value().orElseThrow();
            results.arguments().ifPresent(fields::showDerived);
            preview.show(results.get(operation.outputs().get(0)));
          }
        });
  }

  private static <T> Prepared<T> attempt(Function<Monitor, T> computation, Monitor monitor) {
    Warnings heard = new Warnings(monitor);
    try {
      return new Prepared<>(List.of(), Optional.of(computation.apply(heard)), heard.list());
    } catch (InputException e) {
      return new Prepared<>(e.problems(), Optional.empty(), heard.list());
    }
  }

  private void draw(Trial trial, Prepared<Map.Entry<Model, Section>> prepared) {
    if (!report(prepared.problems(), prepared.warnings())) {
      return;
    }
    Model model = prepared.value().orElseThrow().getKey();
    fields.showDerived(model.arguments());
    Project project = session.project();
    Map<Integer, FaciesStyle> legend =
        project
            .itemAt(fields.recipe().text(CommonParameters.TRAINING_IMAGE.key()))
            .map(image -> project.legendOwner(image).legend())
            .orElse(Map.of());
    preview.showLearnt(prepared.value().orElseThrow().getValue(), legend);
    work.replaceable(
        0,
        monitor -> trial.preview(model, monitor),
        drawn ->
            drawn.ifPresentOrElse(
                small -> preview.show(small, legend),
                () ->
                    preview.say(
                        "The grid is too large for a preview, and these settings allow no smaller"
                            + " one.")));
  }

  /** Returns whether the settings can run. */
  private boolean report(List<Problem> problems, List<String> warnings) {
    List<Problem> general = fields.show(problems);
    note(
        Stream.concat(general.stream().map(Problem::toString), warnings.stream())
            .map(Errors::sentence)
            .collect(Collectors.joining("\n")),
        general.isEmpty() ? Widgets.CAUTION : Widgets.ERROR);
    Stream.of(run.getParent().getChildren())
        .filter(Button.class::isInstance)
        .forEach(button -> button.setEnabled(problems.isEmpty()));
    if (!problems.isEmpty()) {
      fields.showDerived(Arguments.NONE);
      preview.say("The preview appears once the settings are complete.");
    }
    return problems.isEmpty();
  }

  private void refuse(String message) {
    note(message, Widgets.ERROR);
    preview.say("");
  }

  private void note(String text, Color colour) {
    notes.setForeground(colour);
    if (!notes.getText().equals(text)) {
      notes.setText(text);
      Widgets.setShown(notes, !text.isEmpty());
      body.layout(true, true);
    }
  }

  private String title() {
    return name.getText().isBlank() ? operation.label() : name.getText().strip();
  }

  private void run() {
    // A preview would only take the cores and the memory that the run needs.
    work.cancel();
    preview.stopWorking();
    String title = session.project().freeName(title());
    Recipe recipe = fields.recipe();
    fields.sent();
    Drafts.forget(session.project(), operation.id());
    if (operation instanceof Simulation) {
      show(session.runs().start(title, recipe));
      Editors.showView(Editors.REPORT);
    } else {
      Project project = session.project();
      Catalogue catalogue = session.services().catalogue();
      // The form has shown the warnings.
      Background.run(
          "Computing " + title,
          monitor ->
              ProjectOperation.execute(
                  project, title, recipe, catalogue, RunListener.of(new Warnings(monitor))),
          outcome ->
              outcome.added().stream()
                  .findFirst()
                  .ifPresentOrElse(this::show, () -> showInPlace(title, outcome.results())));
    }
  }

  private void showInPlace(String title, Results results) {
    if (!body.isDisposed()) {
      preview.show(results.get(operation.outputs().get(0)));
      note(title + " is done, and saved under Runs.", Widgets.GOOD);
    }
  }

  private void show(Item result) {
    if (!name.isDisposed()) {
      name.setText(session.project().freeName(result.name().replaceFirst(" \\d+$", "")));
    }
    Editors.open(session, result);
  }

  /** The recipe with a file for its realizations, since it is to run outside the project. */
  private Recipe writingTo(Path folder, String stem) {
    return fields
        .recipe()
        .with(
            RunParameters.OUT.key(),
            folder.resolve(FileChooser.fileName(stem) + ".gslib").toString());
  }

  private void saveJob() {
    FileChooser.save("Save Job", title(), List.of("yaml", "yml"))
        .ifPresent(
            file -> {
              String job = fields.recipe().jobFileAt(file, operation, session.project().folder());
              AtomicFile.writeText(file, job);
              FileChooser.tellWritten(file);
            });
  }

  private void copyCommand() {
    String command =
        writingTo(Path.of(FileChooser.lastFolder()), title())
            .command(operation, session.project().folder(), File.separatorChar == '\\');
    Clipboard clipboard = new Clipboard(body.getDisplay());
    clipboard.setContents(new Object[] {command}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    Editors.tell("Copied: " + command);
  }

  @Override
  protected void focus() {
    fields.setFocus();
  }
}
