package org.thalweg.ui.forms.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Widget;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.job.InputFile;
import org.thalweg.project.store.Project;
import org.thalweg.ui.Errors;
import org.thalweg.ui.Widgets;

/** One parameter's row in a form: its label, its control, its unit, and its error below. */
final class Field {
  private static final int WIDEST_LABEL = 140;

  final Parameter<?> parameter;

  private final List<Control> row = new ArrayList<>();
  private final Label error;
  private final Entry entry;
  private final Control control;
  private String errorText = "";
  private String derived = "";
  private boolean shown = true;

  Field(
      Composite parent,
      Parameter<?> parameter,
      String text,
      Supplier<Optional<Path>> browse,
      Runnable onChange) {
    this.parameter = parameter;
    ValueType.Kind kind = parameter.type().kind();
    Label label = new Label(parent, SWT.WRAP);
    Widgets.setText(label, parameter.label() + (parameter.required() ? " *" : ""));
    boolean trailed =
        kind == ValueType.Kind.OUTPUT
            || !parameter.unit().isEmpty() && !InputFile.takesGridFile(parameter);
    Composite cell = Widgets.wide(Widgets.panel(parent, trailed ? 2 : 1), 1);
    entry = Entry.of(cell, parameter, text, onChange);
    control = entry.control();
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = parameter.label()));
    Widgets.wide(control, 1);
    if (kind == ValueType.Kind.OUTPUT) {
      Widgets.button(cell, "\u2026", () -> browse.get().ifPresent(file -> setText(file.toString())))
          .setToolTipText("Choose the file");
    } else if (trailed) {
      Widgets.tinted(Widgets.label(cell, parameter.unit()), Widgets.FAINT);
    }
    error = Widgets.tinted(Widgets.paragraph(cell, trailed ? 2 : 1, ""), Widgets.ERROR);
    Widgets.setShown(error, false);
    int lift =
        (firstBox(control).computeSize(SWT.DEFAULT, SWT.DEFAULT).y
                - label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
            / 2;
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(0, lift)
        .hint(Math.min(WIDEST_LABEL, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(label);
    label.setToolTipText(parameter.help());
    row.addAll(List.of(label, cell));
    showDerived(Arguments.NONE);
  }

  private static Control firstBox(Control control) {
    return control instanceof Composite panel && !(control instanceof Combo)
        ? Stream.of(panel.getChildren())
            .filter(child -> !(child instanceof Label))
            .map(Field::firstBox)
            .findFirst()
            .orElse(control)
        : control;
  }

  /** Adds a link under the control. */
  void addLink(String text, Runnable action) {
    Link link =
        Widgets.wide(
            new Link(control.getParent(), SWT.NONE),
            ((GridLayout) control.getParent().getLayout()).numColumns);
    link.setText("<a>" + text + "</a>");
    link.addListener(SWT.Selection, event -> Errors.guard(text, action));
  }

  boolean holds(Widget widget) {
    Control inner = widget instanceof Control found ? found : null;
    while (inner != null && inner != control) {
      inner = inner.getParent();
    }
    return inner != null;
  }

  void offerFacies(List<String> names) {
    entry.offerFacies(names);
  }

  void offerDatasets(Project project) {
    entry.offer(project);
  }

  /** An empty field says what it stands for: the value that the algorithm chose, once known. */
  void showDerived(Arguments resolved) {
    derived = parameter.type().kind() == ValueType.Kind.TEXT ? format(parameter, resolved) : "";
    String usual = parameter.defaultDescription();
    entry.hint(
        usual.isEmpty() && !parameter.required() ? "none" : usual,
        parameter.defaultValue().isEmpty() && text().isEmpty() ? derived : "");
  }

  private static <T> String format(Parameter<T> parameter, Arguments arguments) {
    return arguments.find(parameter).map(parameter.type()::format).orElse("");
  }

  /** Puts the cursor in it, and if it is empty the value that it stood for. */
  void edit() {
    if (text().isEmpty()) {
      setText(derived);
    }
    control.setFocus();
  }

  /** Empty if the parameter is left to its default. */
  String text() {
    return entry.text();
  }

  void setText(String text) {
    entry.setText(text);
  }

  Control control() {
    return control;
  }

  /** Returns whether the form must be laid out again. */
  boolean setError(String text, Color colour) {
    errorText = text;
    Widgets.tinted(error, colour);
    return Widgets.setNote(error, text);
  }

  boolean hasHiddenError() {
    return !shown && !errorText.isEmpty();
  }

  /** Returns whether that changed it. */
  boolean setShown(boolean visible) {
    boolean changed = shown != visible;
    shown = visible;
    row.forEach(part -> Widgets.setShown(part, visible));
    return changed;
  }

  /** Its help, with what may be typed and what happens if nothing is. */
  String help() {
    String bounds = parameter.type().bounds();
    String usual = parameter.defaultDescription();
    boolean patterned =
        parameter.type().kind() == ValueType.Kind.TEXT
            && parameter.type().placeholder().length() > 1;
    return parameter.help()
        + (patterned ? "\nWritten as: " + parameter.type().placeholder() : "")
        + (bounds.isEmpty() ? "" : "\nAllowed: " + bounds)
        + (usual.isEmpty() ? "" : "\nDefault: " + usual);
  }
}
