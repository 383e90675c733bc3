package org.thalweg.ui.forms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.kriging.Shape;
import org.thalweg.kriging.Structure;
import org.thalweg.kriging.Variogram;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Errors;
import org.thalweg.ui.Widgets;

/** A variogram model as a table of its structures. */
final class VariogramDialog extends TitleAreaDialog {
  private static final int ROWS = 4;
  private static final List<String> HEADINGS =
      List.of(
          "Shape", "Sill", "Major range", "Medium range", "Minor range", "Azimuth", "Dip", "Rake");

  private record Row(Choice<String> shape, List<Text> numbers) {
    String term() {
      List<String> typed = numbers.stream().map(box -> box.getText().strip()).toList();
      return "%s %s(%s; %s)"
          .formatted(
              typed.get(0),
              shape.value().orElse(""),
              String.join(",", typed.subList(1, 4)).replaceFirst(",+$", ""),
              typed.subList(4, 7).stream()
                  .map(angle -> angle.isEmpty() ? "0" : angle)
                  .collect(Collectors.joining(",")));
    }
  }

  private final Map<String, String> saved;
  private final List<Row> rows = new ArrayList<>();
  private final List<Text> nugget = new ArrayList<>();
  private String model;

  VariogramDialog(Shell parent, String model, Map<String, String> saved) {
    super(parent);
    this.model = model;
    this.saved = saved;
    setHelpAvailable(false);
  }

  String model() {
    return model;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Variogram");
    setTitle("The model and its structures");
    int columns = HEADINGS.size();
    Composite body =
        Widgets.filling(Widgets.panel((Composite) super.createDialogArea(parent), columns));
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(12, 10).applyTo(body);

    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(115), SWT.DEFAULT)
        .applyTo(body);
    Widgets.label(body, "Saved model");
    Choice<String> pick =
        new Choice<>(body, "Data > Statistics > Variogram saves a model in the project", () -> {});
    pick.offer(
        Stream.concat(Stream.of(""), saved.keySet().stream()).toList(),
        name -> name.isEmpty() ? "none" : name);
    Widgets.wide(pick.control(), columns - 1)
        .addListener(
            SWT.Selection, event -> fill(saved.getOrDefault(pick.value().orElse(""), model)));
    Widgets.label(body, "Nugget");
    nugget.add(box(body));
    Widgets.paragraph(body, columns - 2, "");
    HEADINGS.forEach(heading -> Widgets.tinted(Widgets.label(body, heading), Widgets.FAINT));
    for (int row = 0; row < ROWS; row++) {
      Choice<String> shape = new Choice<>(body, "The shape of structure " + (row + 1), this::check);
      shape.offer(
          Stream.concat(Stream.of(""), Stream.of(Shape.values()).map(Shape::toString)).toList(),
          name -> name.isEmpty() ? "none" : name);

      rows.add(new Row(shape, Stream.generate(() -> box(body)).limit(columns - 1L).toList()));
    }
    return body.getParent();
  }

  private Text box(Composite body) {
    Text box = Widgets.wide(new Text(body, SWT.BORDER), 1);
    box.addModifyListener(event -> check());
    return box;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    fill(model);
  }

  private void fill(String text) {
    Variogram parsed;
    try {
      parsed = Variogram.parse(text);
    } catch (InputException noModelYet) {
      parsed = Variogram.of(Shape.SPHERICAL, 10);
    }
    nugget.get(0).setText(Numbers.format(parsed.nugget()));
    rows.forEach(row -> row.shape.choose(""));
    for (int row = 0; row < Math.min(ROWS, parsed.structures().size()); row++) {
      Structure structure = parsed.structures().get(row);
      List<Text> boxes = rows.get(row).numbers;
      rows.get(row).shape.choose(structure.shape().toString());
      boxes.get(0).setText(Numbers.format(structure.sill()));
      for (int axis = 0; axis < 3; axis++) {
        boxes
            .get(1 + axis)
            .setText(
                Numbers.format(structure.anisotropy().ranges().along(axis))
                    .replace("Infinity", "inf"));
        boxes.get(4 + axis).setText(Numbers.format(structure.anisotropy().angles().along(axis)));
      }
    }
    check();
  }

  private void check() {
    String sill = nugget.get(0).getText().strip();
    rows.forEach(
        row -> row.numbers.forEach(box -> box.setEnabled(!row.shape.value().orElse("").isEmpty())));
    String typed =
        Stream.concat(
                Stream.of((sill.isEmpty() ? "0" : sill) + " nugget"),
                rows.stream().filter(row -> row.numbers.get(0).getEnabled()).map(Row::term))
            .collect(Collectors.joining(" + "));
    try {
      model = Variogram.parse(typed).toString();
      setErrorMessage(null);
      setMessage(
          model
              + "\n"
              + "Ranges are lengths on the map, and the azimuth is the major axis', clockwise from"
              + " north.");
    } catch (InputException e) {
      setErrorMessage(Errors.describe(e));
    }
    getButton(IDialogConstants.OK_ID).setEnabled(getErrorMessage() == null);
  }
}
