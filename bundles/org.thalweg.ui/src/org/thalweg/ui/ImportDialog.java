package org.thalweg.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.Correction;
import org.thalweg.io.files.Formats;
import org.thalweg.io.files.Notes;
import org.thalweg.io.files.WellJoin;
import org.thalweg.job.InputFile;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Project;

/** Shows how a file was understood, and lets the user correct that before it joins the project. */
final class ImportDialog extends TitleAreaDialog {
  /** Between the names of several files. */
  static final String BETWEEN = " | ";

  private static final int TABLE_ROWS = 5;
  private static final long TYPING_MILLIS = 250;

  /** The files that the dataset was not read from are left for the next dialog. */
  private record Reading(
      Path file, Dataset dataset, List<Path> left, List<String> notes, List<String> warnings) {}

  private final Session session;
  private final String firstFile;
  private Text file;
  private Text options;
  private Text name;
  private Composite body;
  private Composite settings;
  private Button joined;
  private ValuesTable table;
  private NameFields names;
  private List<Path> left = List.of();
  private PictureCanvas picture;
  private LatestWork work;
  private CorrectionFields fields;
  private @Nullable Dataset corrected;

  ImportDialog(Shell parent, Session session, String firstFile) {
    super(parent);
    this.session = session;
    this.firstFile = firstFile;
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(118), convertHeightInCharsToPixels(40));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import");
    setTitle("Import a grid or wells");
    body = Widgets.filling(Widgets.panel((Composite) super.createDialogArea(parent), 3));
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(8, 6).applyTo(body);
    Widgets.label(body, "File");
    file = Widgets.wide(new Text(body, SWT.BORDER), 1);
    Widgets.button(body, "&Browse\u2026", this::browse);
    Widgets.label(body, "Options");
    options = Widgets.wide(new Text(body, SWT.BORDER), 2);
    options.setMessage(
        "seldom needed: #codes=shale:0,sand:1  #colours=3  #sheet=2  #datum=120  #decimal=comma");
    options.addModifyListener(event -> read());
    Widgets.label(body, "Name");
    name = Widgets.wide(new Text(body, SWT.BORDER), 2);
    joined = Widgets.wide(new Button(body, SWT.CHECK), 3);
    joined.setText("Join the files of wells by the wells' names");
    joined.setSelection(true);
    joined.addListener(SWT.Selection, event -> read());
    table = new ValuesTable(Widgets.wide(Widgets.panel(body, 1), 3), TABLE_ROWS);
    SashForm halves = Widgets.filling(new SashForm(body, SWT.HORIZONTAL));
    ((GridData) halves.getLayoutData()).horizontalSpan = 3;
    settings = Widgets.scrolling(halves, 3);
    picture = new PictureCanvas(halves);
    halves.setWeights(58, 42);
    work = new LatestWork(body, this::refuse);
    file.addModifyListener(event -> read());
    return body.getParent();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("Import");
    file.setText(firstFile);
    read();
  }

  private void browse() {
    List<Path> chosen = FileChooser.open("Import");
    if (!chosen.isEmpty()) {
      file.setText(chosen.stream().map(Path::toString).collect(Collectors.joining(BETWEEN)));
    }
  }

  /** The files that are still to be imported, once this one is. */
  List<Path> left() {
    return left;
  }

  private void read() {
    accept(null);
    name.setText("");
    Stream.of(settings.getChildren()).forEach(Control::dispose);
    // Windows copies a path with quotes around it.
    String typed = file.getText().strip().replaceAll("^\"|\"$", "");
    table.show(Optional.empty());
    Widgets.setShown(joined, typed.matches(".*[|*].*"));
    body.layout(true, true);
    picture.say(typed.isEmpty() ? "" : "Reading\u2026");
    setErrorMessage(null);
    setMessage(
        "Choose a training image, a grid, a surface, or all the files of some wells. You can also"
            + " drop files on the project.");
    if (typed.isEmpty()) {
      work.cancel();
      return;
    }
    String stated = options.getText().strip().replaceFirst("^(?=[^#])", "#");
    Formats formats = session.services().formats();
    boolean join = joined.getSelection();
    work.replaceable(
        TYPING_MILLIS, monitor -> read(typed, stated, join, formats, monitor), this::present);
  }

  private static Reading read(
      String typed, String options, boolean join, Formats formats, Monitor monitor) {
    Warnings heard = new Warnings(monitor);
    Notes notes = new Notes(heard);
    List<InputFile> files =
        Stream.of(typed.split("\\|"))
            .flatMap(
                name ->
                    name.contains("*")
                        ? InputFile.allOf(
                            ValueType.Kind.INPUTS, Path.of(""), List.of(name.strip() + options))
                            .stream()
                        : Stream.of(InputFile.of(Path.of(""), name.strip() + options)))
            .toList();
    List<Input> parts =
        new ArrayList<>(List.of(files.get(0).loadWithText(formats, files.size() == 1, notes)));
    List<Path> left = new ArrayList<>();
    for (InputFile next : files.subList(1, files.size())) {
      Optional<Input> wells =
          join && parts.get(0).dataset() instanceof PointSet
              ? Optional.of(next.loadWithText(formats, false, notes))
                  .filter(read -> read.dataset() instanceof PointSet)
              : Optional.empty();
      wells.ifPresentOrElse(parts::add, () -> left.add(next.path()));
    }
    Input whole = parts.size() > 1 ? WellJoin.of(parts, notes) : parts.get(0);
    WellJoin.requirePaths(whole);
    return new Reading(
        parts.size() > 1 ? Path.of("Wells") : files.get(0).path(),
        Formats.withoutText(whole.dataset(), whole.source(), notes),
        left,
        notes.list(),
        heard.list());
  }

  private void present(Reading reading) {
    String stem =
        String.valueOf(reading.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
    name.setText(session.project().freeName(stem));
    left = reading.left();
    table.show(Optional.of(reading.dataset()));
    body.layout(true, true);
    names =
        new NameFields(settings, reading.dataset(), () -> correct(reading, fields.correction()));
    fields = new CorrectionFields(settings, reading.dataset(), next -> correct(reading, next));
    reading.notes().forEach(note -> Widgets.paragraph(settings, 3, Errors.sentence(note)));
    reading
        .warnings()
        .forEach(
            warning ->
                Widgets.tinted(
                    Widgets.paragraph(settings, 3, Errors.sentence(warning)), Widgets.CAUTION));
    Widgets.reflow(settings);
    correct(reading, fields.correction());
  }

  private void correct(Reading reading, Correction correction) {
    accept(null);
    UnaryOperator<Dataset> coding = names.coding();
    work.replaceable(
        TYPING_MILLIS / 2,
        monitor -> correction.apply(coding.apply(reading.dataset())),
        dataset -> {
          accept(dataset);
          setErrorMessage(null);
          setMessage(
              "Read as %s. Correct anything that is wrong; the file itself is not changed."
                  .formatted(
                      (dataset instanceof Grid ? "a grid of " : "")
                          + Content.Data.of(dataset).extent()));
          picture.show(new Thumbnail(dataset));
        });
  }

  private void refuse(String message) {
    setErrorMessage(message.replace("&", "&&"));
    picture.say(message);
  }

  private void accept(@Nullable Dataset dataset) {
    corrected = dataset;
    getButton(IDialogConstants.OK_ID).setEnabled(dataset != null);
  }

  @Override
  protected void okPressed() {
    Dataset dataset = Objects.requireNonNull(corrected);
    Project project = session.project();
    String title = project.freeName(name.getText().isBlank() ? "Data" : name.getText().strip());
    boolean ensemble = fields.isEnsemble() && dataset instanceof Grid;
    super.okPressed();
    Background.run(
        "Importing " + title,
        monitor ->
            ensemble
                ? project.addEnsemble(
                    title, Ensemble.of(title, Arguments.NONE, (Grid) dataset), monitor)
                : project.add(title, dataset, monitor),
        item -> {
          Editors.open(session, item);
          Editors.showView(Editors.REPORT);
        });
  }
}
