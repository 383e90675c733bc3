package org.thalweg.ui.forms.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.Numbers;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.kriging.VariogramText;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.ProjectOperation;
import org.thalweg.ui.Widgets;

/** A list with an item for each facies: one box until the facies are known, and then a row each. */
final class FaciesRows implements Entry {
  private static final String BETWEEN = ",(?![^(]*\\))";

  private final Composite rows;
  private final Parameter<?> parameter;
  private final Runnable onChange;
  private final List<Text> boxes = new ArrayList<>();
  private List<String> facies = List.of();
  private Map<String, String> saved = Map.of();

  FaciesRows(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
    this.parameter = parameter;
    this.onChange = onChange;
    rows = Widgets.panel(parent, isVariogram() ? 3 : 2);
    build(text);
  }

  static boolean suits(Parameter<?> parameter) {
    return parameter.type() == VariogramText.LIST
        || parameter.key().matches("proportions|mean|deviation|facies-porosity|facies-permeability")
            && parameter.type().placeholder().endsWith(",...");
  }

  private boolean isVariogram() {
    return parameter.type() == VariogramText.LIST;
  }

  private void build(String text) {
    Stream.of(rows.getChildren()).forEach(Control::dispose);
    boxes.clear();
    for (String name : facies.isEmpty() ? List.of("") : facies) {
      Widgets.setShown(Widgets.tinted(Widgets.label(rows, name), Widgets.FAINT), !name.isEmpty());
      Text box = Widgets.wide(new Text(rows, SWT.BORDER), name.isEmpty() ? 2 : 1);
      box.setToolTipText(name.isEmpty() ? parameter.label() : parameter.label() + ": " + name);
      boxes.add(box);
      if (isVariogram()) {
        Widgets.button(rows, "Edit\u2026", () -> edit(box))
            .setToolTipText("The model as a table, or one that the project has saved");
      }
    }
    setText(text);
    boxes.forEach(box -> box.addModifyListener(event -> onChange.run()));
  }

  private void edit(Text box) {
    VariogramDialog dialog =
        new VariogramDialog(
            box.getShell(),
            box.getText().isBlank() ? box.getMessage().replace("automatic: ", "") : box.getText(),
            saved);
    if (dialog.open() == Window.OK) {
      box.setText(dialog.model());
    }
  }

  @Override
  public void offer(Project project) {
    saved = ProjectOperation.variograms(project);
  }

  @Override
  public void offerFacies(List<String> names) {
    if (!names.equals(facies)) {
      String kept = text();
      facies = names;
      build(kept);
      Entry.reflow(rows);
    }
  }

  @Override
  public void hint(String usual, String derived) {
    String[] parts = derived.split(BETWEEN, boxes.size());
    for (int row = 0; row < boxes.size(); row++) {
      boxes
          .get(row)
          .setMessage(
              derived.isEmpty()
                  ? row == 0 ? usual : ""
                  : "automatic: " + parts[Math.min(row, parts.length - 1)].strip());
    }
  }

  @Override
  public Control control() {
    return rows;
  }

  /** One proportion that is left blank takes what the others leave. */
  @Override
  public String text() {
    List<String> parts = new ArrayList<>(boxes.stream().map(box -> box.getText().strip()).toList());
    double rest =
        1 - parts.stream().filter(part -> !part.isEmpty()).mapToDouble(Numbers::parse).sum();
    if (parameter.key().equals("proportions")
        && parts.size() > 1
        && Collections.frequency(parts, "") == 1
        && rest >= 0) {
      parts.set(parts.indexOf(""), Numbers.format(Numbers.round(rest, 10)));
    }
    return String.join(",", parts).replaceFirst(",+$", "");
  }

  @Override
  public void setText(String text) {
    String[] parts = text.split(BETWEEN, boxes.size());
    for (int row = 0; row < boxes.size(); row++) {
      boxes.get(row).setText(row < parts.length ? parts[row].strip() : "");
    }
  }
}
