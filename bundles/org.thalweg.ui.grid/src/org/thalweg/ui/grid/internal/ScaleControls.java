package org.thalweg.ui.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.Numbers;
import org.thalweg.core.drawing.Palette;
import org.thalweg.report.picture.Scene;
import org.thalweg.report.picture.Sight;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Widgets;

/** The colours of a continuous property, and the threshold that hides some of its values. */
final class ScaleControls {
  private final Composite row;
  private final Choice<Palette.Ramp> ramp;
  private final Button logarithmic;
  private final List<Text> bounds = new ArrayList<>();

  ScaleControls(Composite parent, Runnable onChange) {
    row = Widgets.wide(new Composite(parent, SWT.NONE), 1);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(6).center(true).applyTo(row);
    ramp = new Choice<>(row, "Colours", onChange);
    ramp.offer(
        List.of(Palette.Ramp.values()),
        own ->
            own.name().charAt(0)
                + own.name().substring(1).toLowerCase(Locale.ROOT).replace("_", " to "));
    logarithmic = new Button(row, SWT.CHECK);
    logarithmic.setText("Log scale");
    logarithmic.addListener(SWT.Selection, event -> onChange.run());
    for (String title : List.of("Range", "Show only")) {
      Composite pair = Widgets.panel(row, 3);
      Widgets.label(pair, title);
      for (String end : List.of("from", "to")) {
        Text bound = new Text(pair, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(44, SWT.DEFAULT).applyTo(bound);
        bound.setMessage(end);
        bound.setToolTipText(title + " " + end);
        bound.addModifyListener(
            event -> {
              boolean bad =
                  !bound.getText().isBlank()
                      && Double.isNaN(Numbers.parse(bound.getText().strip()));
              bound.setForeground(bad ? Widgets.ERROR : null);
              bound.setToolTipText(bad ? "Give a number, or leave it empty" : title + " " + end);
              onChange.run();
            });
        bounds.add(bound);
      }
    }
    Widgets.setShown(row, false);
  }

  private double bound(int index) {
    return Numbers.parse(bounds.get(index).getText().strip());
  }

  /** It appears for continuous scenes alone. */
  void show(Palette palette) {
    if (row.getVisible() != palette.codes().isEmpty()) {
      Widgets.setShown(row, palette.codes().isEmpty());
      row.getParent().layout(true, true);
    }
  }

  Scene apply(Scene scene) {
    if (!scene.palette().codes().isEmpty()) {
      return scene;
    }
    Sight sight = scene.sight();
    return scene
        .coloured(
            scene
                .palette()
                .scaled(ramp.value().orElseThrow(), bound(0), bound(1), logarithmic.getSelection()))
        .seen(new Sight(sight.hidden(), bound(2), bound(3), sight.cut(), sight.wells()));
  }
}
