package org.thalweg.ui.charts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.GridView;
import org.thalweg.report.picture.ChartPicture;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Painter;
import org.thalweg.ui.PictureCanvas;

/** Shows a chart or a map under its title, and a chart's point near the pointer as a tip. */
public final class ChartCanvas {
  private static final Point SAVED = new Point(560, 380);

  private final PictureCanvas canvas;
  private Optional<ChartPicture> chart = Optional.empty();
  private Runnable saving = () -> {};

  public ChartCanvas(Composite parent) {
    canvas = new PictureCanvas(parent);
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(chart.map(shown -> shown.valuesAt(event.x, event.y)).orElse("")));
    Menu menu = new Menu(canvas);
    MenuItem save = new MenuItem(menu, SWT.PUSH);
    save.setText("Save as PNG\u2026");
    save.addListener(SWT.Selection, event -> saving.run());
    canvas.setMenu(menu);
  }

  public PictureCanvas control() {
    return canvas;
  }

  public void show(Chart shown) {
    chart = Optional.of(new ChartPicture(shown, true));
    // An export gets a picture of its own, since the tips follow the last drawing.
    show(shown.title(), chart.get(), new ChartPicture(shown, true));
  }

  public void show(GridView view) {
    chart = Optional.empty();
    GridPicture picture = GridPicture.of(view, true);
    show(view.title(), picture, picture);
  }

  private void show(String title, Painter onScreen, Painter exported) {
    saving = () -> PictureCanvas.savePng(exported, SAVED, title);
    canvas.show(onScreen);
    canvas.setData(title);
  }
}
