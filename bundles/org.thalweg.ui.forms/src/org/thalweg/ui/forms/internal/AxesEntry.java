package org.thalweg.ui.forms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.thalweg.ui.Widgets;

/** A number for each of x, y and z. */
final class AxesEntry implements Entry {
  private final Composite row;
  private final String separator;
  private final List<Text> boxes = new ArrayList<>();

  AxesEntry(Composite parent, String separator, String text, Runnable onChange) {
    this.separator = separator;
    row = Widgets.panel(parent, 3);
    for (String axis : List.of("x", "y", "z")) {
      Text box = Widgets.wide(new Text(row, SWT.BORDER), 1);
      box.setToolTipText("Along " + axis);
      boxes.add(box);
    }
    setText(text);
    hint("", "");
    boxes.forEach(box -> box.addModifyListener(event -> onChange.run()));
  }

  @Override
  public Control control() {
    return row;
  }

  @Override
  public String text() {
    return boxes.stream()
        .map(box -> box.getText().strip())
        .collect(Collectors.joining(separator))
        .replaceFirst(separator + "{1,2}$", "");
  }

  @Override
  public void setText(String text) {
    String[] parts = text.split(separator, boxes.size());
    for (int axis = 0; axis < boxes.size(); axis++) {
      boxes.get(axis).setText(axis < parts.length ? parts[axis].strip() : "");
    }
  }

  @Override
  public void hint(String usual, String derived) {
    String[] parts = derived.split(separator);
    for (int axis = 0; axis < boxes.size(); axis++) {
      boxes
          .get(axis)
          .setMessage(
              "xyz".charAt(axis)
                  + (axis < parts.length && !derived.isEmpty() ? ": " + parts[axis] : ""));
    }
  }
}
