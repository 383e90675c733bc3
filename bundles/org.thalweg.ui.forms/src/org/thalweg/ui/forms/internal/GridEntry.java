package org.thalweg.ui.forms.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.project.store.Project;
import org.thalweg.ui.Widgets;

/** One of the project's grids, or else the cell counts of a box. */
final class GridEntry implements Entry {
  private final Composite column;
  private final Picker named;
  private final AxesEntry size;

  GridEntry(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
    column = Widgets.panel(parent, 1);
    named =
        new Picker(
            column,
            parameter,
            "",
            () -> {
              arrange();
              onChange.run();
            });
    size = new AxesEntry(column, "x", "", onChange);
    Widgets.wide(named.control(), 1);
    Widgets.wide(size.control(), 1);
    setText(text);
  }

  /** Whether a grid's setting names a dataset. */
  static boolean isNamed(String text) {
    return text.contains("/");
  }

  private void arrange() {
    Widgets.setShown(size.control(), named.text().isEmpty());
    Entry.reflow(column);
  }

  @Override
  public void offer(Project project) {
    named.offer(project);
  }

  @Override
  public void hint(String usual, String derived) {
    size.hint(usual, derived);
  }

  @Override
  public Control control() {
    return column;
  }

  @Override
  public String text() {
    return named.text().isEmpty() ? size.text() : named.text();
  }

  @Override
  public void setText(String text) {
    named.setText(isNamed(text) ? text : "");
    size.setText(isNamed(text) ? "" : text);
    arrange();
  }
}
