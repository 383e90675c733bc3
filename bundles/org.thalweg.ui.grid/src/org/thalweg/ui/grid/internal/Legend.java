package org.thalweg.ui.grid.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.Palette;
import org.thalweg.ui.Widgets;

/** The facies of a scene: a box to hide each, its colour, and its name, all open to change. */
final class Legend {
  private static final int SWATCH = 14;

  private final Composite row;
  private final BiConsumer<Integer, FaciesStyle> onEdit;
  private final Runnable onHide;
  private final Set<Integer> hidden = new HashSet<>();
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();

  Legend(Composite parent, BiConsumer<Integer, FaciesStyle> onEdit, Runnable onHide) {
    this.onEdit = onEdit;
    this.onHide = onHide;
    row = Widgets.wide(new Composite(parent, SWT.NONE), 1);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(12).applyTo(row);
  }

  Set<Integer> hidden() {
    return hidden;
  }

  void show(Palette palette) {
    if (!List.copyOf(entries.keySet()).equals(palette.codes())) {
      entries.clear();
      Stream.of(row.getChildren()).forEach(Control::dispose);
      palette.codes().forEach(code -> entries.put(code, new Entry(code)));
      Widgets.setShown(row, !entries.isEmpty());
      row.getParent().layout(true, true);
    }
    entries.forEach(
        (code, entry) ->
            entry.show(
                new FaciesStyle(
                    palette.name(code).equals(code.toString()) ? "" : palette.name(code),
                    palette.colour(code))));
  }

  private final class Entry {
    private final int code;
    private final Canvas swatch;
    private final Text name;
    private FaciesStyle style = new FaciesStyle("", 0);

    Entry(int code) {
      this.code = code;
      Composite cell = Widgets.panel(row, 3);
      ((GridLayout) cell.getLayout()).horizontalSpacing = 3;
      Button shown = new Button(cell, SWT.CHECK);
      shown.setText(Integer.toString(code));
      shown.setToolTipText("Show or hide facies " + code);
      shown.setSelection(!hidden.contains(code));
      shown.addListener(SWT.Selection, event -> setShown(shown.getSelection()));
      swatch = new Canvas(cell, SWT.NONE);
      GridDataFactory.swtDefaults().hint(SWATCH + 6, SWATCH + 6).applyTo(swatch);
      swatch.setToolTipText("Change the colour");
      swatch.setCursor(cell.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      swatch.addPaintListener(event -> paintSwatch(event.gc));
      swatch.addListener(SWT.MouseUp, event -> chooseColour());
      name = new Text(cell, SWT.SINGLE);
      GridDataFactory.swtDefaults().hint(96, SWT.DEFAULT).applyTo(name);
      name.setMessage("Name\u2026");
      name.setToolTipText("The name of facies " + code);
      name.addTraverseListener(
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
              name.setText(style.name());
            }
          });
      name.addListener(SWT.FocusOut, event -> rename());
      name.addListener(SWT.DefaultSelection, event -> rename());
    }

    void show(FaciesStyle next) {
      if (!next.name().equals(style.name())) {
        name.setText(next.name());
      }
      name.setData(next.name());
      style = next;
      swatch.redraw();
    }

    private RGB colour() {
      return new RGB(
          style.colour() >> 16 & 0xff, style.colour() >> 8 & 0xff, style.colour() & 0xff);
    }

    private void paintSwatch(GC gc) {
      gc.setBackground(new Color(colour()));
      gc.fillRoundRectangle(2, 2, SWATCH + 1, SWATCH + 1, 4, 4);
      gc.setForeground(Widgets.FAINT);
      gc.drawRoundRectangle(2, 2, SWATCH + 1, SWATCH + 1, 4, 4);
    }

    private void setShown(boolean shown) {
      if (shown) {
        hidden.remove(code);
      } else {
        hidden.add(code);
      }
      onHide.run();
    }

    private void chooseColour() {
      ColorDialog dialog = new ColorDialog(swatch.getShell());
      dialog.setText("Colour of facies " + code);
      dialog.setRGB(colour());
      RGB chosen = dialog.open();
      if (chosen != null) {
        edit(new FaciesStyle(style.name(), chosen.red << 16 | chosen.green << 8 | chosen.blue));
      }
    }

    private void rename() {
      edit(new FaciesStyle(name.getText().strip(), style.colour()));
    }

    private void edit(FaciesStyle next) {
      if (!next.equals(style)) {
        style = next;
        name.setData(next.name());
        onEdit.accept(code, next);
      }
    }
  }
}
