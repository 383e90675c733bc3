package org.thalweg.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.io.files.Correction;
import org.thalweg.io.files.Formats;
import org.thalweg.io.files.Notes;
import org.thalweg.job.InputFile;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Project;

/** Shows how a file was understood, and lets the user correct that before it joins the project. */
final class ImportDialog extends TitleAreaDialog {
  private static final long TYPING_MILLIS = 250;

  private record Reading(Path file, Dataset dataset, List<String> notes, List<String> warnings) {}

  private final Session session;
  private final String firstFile;
  private Text file;
  private Text options;
  private Text name;
  private Composite body;
  private Composite settings;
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
    return new Point(convertWidthInCharsToPixels(118), convertHeightInCharsToPixels(35));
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
    FileChooser.open("Import").stream()
        .findFirst()
        .ifPresent(path -> file.setText(path.toString()));
  }

  private void read() {
    accept(null);
    name.setText("");
    Stream.of(settings.getChildren()).forEach(Control::dispose);
    // Windows copies a path with quotes around it.
    String typed = file.getText().strip().replaceAll("^\"|\"$", "");
    picture.say(typed.isEmpty() ? "" : "Reading\u2026");
    setErrorMessage(null);
    setMessage(
        "Choose a training image, a map or a table of wells. You can also drop files on the"
            + " project.");
    if (typed.isEmpty()) {
      work.cancel();
      return;
    }
    String stated = options.getText().strip().replaceFirst("^(?=[^#])", "#");
    Formats formats = session.services().formats();
    work.replaceable(
        TYPING_MILLIS,
        monitor -> {
          Warnings heard = new Warnings(monitor);
          InputFile input = InputFile.of(Path.of(""), typed + stated);
          Notes notes = new Notes(heard);
          return new Reading(
              input.path(), input.load(formats, true, notes).dataset(), notes.list(), heard.list());
        },
        this::present);
  }

  private void present(Reading reading) {
    String stem =
        String.valueOf(reading.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
    name.setText(session.project().freeName(stem));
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
    work.replaceable(
        TYPING_MILLIS / 2,
        monitor -> correction.apply(reading.dataset()),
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
        item -> Editors.open(session, item));
  }
}
