package org.thalweg.ui.forms.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problem;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.Gallery;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.kriging.VariogramComparison;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.MapRun;
import org.thalweg.project.store.Project;
import org.thalweg.report.VariogramChart;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Trial;
import org.thalweg.ui.Background;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Errors;
import org.thalweg.ui.FileChooser;
import org.thalweg.ui.Icon;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.SelfSavingEditor;
import org.thalweg.ui.Session;
import org.thalweg.ui.Warnings;
import org.thalweg.ui.Widgets;

/** An algorithm's form, new or filled from a past run. It checks and previews as one types. */
public final class FormEditor extends SelfSavingEditor {
  private static final long TYPING_MILLIS = 250;
  private static final int LONGEST_NAME = 18;

  private record Checked(Trial trial, List<String> warnings) {}

  /** Only problems, or else a model with its variograms or patterns. */
  private record Prepared(
      List<Problem> problems,
      Optional<Model> model,
      List<Chart> charts,
      Optional<Gallery> gallery,
      List<String> warnings) {}

  private final Session session = Session.get();
  private Algorithm algorithm;
  private Composite body;
  private Fields fields;
  private PreviewPanel preview;
  private Label notes;
  private Text name;
  private Button run;
  private LatestWork work;
  private LatestWork suggesting;
  private List<String> datasets = List.of();

  @Override
  protected void create(Composite parent) {
    algorithm = session.services().catalogue().algorithm(input().algorithm());
    Project project = session.project();
    Optional<Content.Run> past = project.item(input().item()).flatMap(project::runOf);
    body = Widgets.panel(parent, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite head = band(1);
    Widgets.heading(head, 1, algorithm.label(), 4);
    Widgets.tinted(Widgets.paragraph(head, 1, algorithm.summary()), Widgets.FAINT);
    Widgets.setNote(
        Widgets.tinted(Widgets.paragraph(head, 1, ""), Widgets.CAUTION),
        past.map(Errors::describe).orElse(""));
    rule();
    SashForm halves = Widgets.filling(new SashForm(body, SWT.HORIZONTAL));
    fields =
        new Fields(
            halves,
            algorithm,
            past.map(Content.Run::recipe).orElse(new Recipe(algorithm.id(), Map.of())),
            this::check,
            field -> preview.explain(field));
    preview = new PreviewPanel(halves, algorithm, fields);
    halves.setWeights(55, 45);
    rule();
    createButtons(band(5));
    // Long labels all look alike in a narrow list.
    name.setText(
        project.freeName(
            past.isEmpty() && input().name().length() > LONGEST_NAME
                ? algorithm.id()
                : input().name()));
    work = new LatestWork(body, this::refuse);
    suggesting = new LatestWork(body, this::refuse);
    session.follow(body, this::projectChanged);
    projectChanged();
    suggest();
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
    notes = Widgets.paragraph(foot, 5, "");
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
    if (!now.equals(datasets) && !run.getEnabled()) {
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
          monitor ->
              Suggestion.of(algorithm, project, selected, session.services().catalogue(), monitor),
          recipe -> {
            fields.suggest(recipe);
            check();
          });
    }
  }

  private void check() {
    Recipe recipe = fields.recipe();
    Project project = session.project();
    Catalogue catalogue = session.services().catalogue();
    preview.working();
    work.replaceable(
        TYPING_MILLIS,
        monitor -> {
          Warnings heard = new Warnings(monitor);
          return new Checked(new Trial(recipe, project.folder(), catalogue, heard), heard.list());
        },
        checked -> {
          if (report(checked.trial().problems(), checked.warnings())) {
            work.replaceable(
                0,
                monitor -> prepare(checked.trial(), monitor),
                prepared -> draw(checked.trial(), prepared));
          }
        });
  }

  private static Prepared prepare(Trial trial, Monitor monitor) {
    Warnings heard = new Warnings(monitor);
    try {
      Model model = trial.prepare(heard);
      List<Chart> charts =
          model instanceof VariogramComparison.Subject subject
              ? subject.compareVariograms().stream()
                  .flatMap(comparison -> VariogramChart.of(comparison, model.geometry()).stream())
                  .toList()
              : List.of();
      return new Prepared(
          List.of(),
          Optional.of(model),
          charts,
          model instanceof Gallery.Subject learner ? learner.gallery() : Optional.empty(),
          heard.list());
    } catch (InputException e) {
      return new Prepared(
          e.problems(), Optional.empty(), List.of(), Optional.empty(), heard.list());
    }
  }

  private void draw(Trial trial, Prepared prepared) {
    if (!report(prepared.problems(), prepared.warnings())) {
      return;
    }
    fields.showDerived(prepared.model().orElseThrow().arguments());
    preview.showCharts(prepared.charts());
    Project project = session.project();
    Map<Integer, FaciesStyle> legend =
        project
            .itemAt(fields.recipe().text(CommonParameters.TRAINING_IMAGE.key()))
            .map(image -> project.legendOwner(image).legend())
            .orElse(Map.of());
    preview.showGallery(prepared.gallery(), legend);
    work.replaceable(
        0,
        monitor -> trial.preview(prepared.model().orElseThrow(), monitor),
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
    Project project = session.project();
    List<Problem> general =
        fields.show(
            problems.stream()
                .map(problem -> new Problem(problem.key(), project.byNames(problem.message())))
                .toList());
    note(
        Stream.concat(
                general.stream().map(Problem::toString), warnings.stream().map(project::byNames))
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
    note(session.project().byNames(message), Widgets.ERROR);
    preview.say("");
  }

  private void note(String text, Color colour) {
    if (Widgets.setNote(Widgets.tinted(notes, colour), text)) {
      body.layout(true, true);
    }
  }

  private String title() {
    return name.getText().isBlank() ? algorithm.label() : name.getText().strip();
  }

  private void run() {
    // A preview would only take the cores and the memory that the run needs.
    work.cancel();
    preview.stopWorking();
    String title = session.project().freeName(title());
    Recipe recipe = fields.recipe();
    if (algorithm.stochastic()) {
      show(session.runs().start(title, recipe));
      Editors.showView(Editors.REPORT);
    } else {
      Project project = session.project();
      Catalogue catalogue = session.services().catalogue();
      // The form has shown the warnings.
      Background.run(
          "Computing " + title,
          monitor -> MapRun.execute(project, title, recipe, catalogue, new Warnings(monitor)),
          this::show);
    }
  }

  private void show(Item result) {
    if (!name.isDisposed()) {
      name.setText(session.project().freeName(result.name().replaceFirst(" \\d+$", "")));
    }
    Editors.open(result);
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
              String job = fields.recipe().jobFileAt(file, algorithm, session.project().folder());
              AtomicFile.writeText(file, job);
              FileChooser.tellWritten(file);
            });
  }

  private void copyCommand() {
    String command =
        writingTo(Path.of(FileChooser.lastFolder()), title())
            .command(algorithm, session.project().folder(), File.separatorChar == '\\');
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
