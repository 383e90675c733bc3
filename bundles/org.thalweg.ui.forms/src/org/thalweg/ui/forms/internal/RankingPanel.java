package org.thalweg.ui.forms.internal;

import java.util.List;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.core.data.Grid;
import org.thalweg.report.ComparisonReport;
import org.thalweg.ui.PictureCanvas;
import org.thalweg.ui.Thumbnail;
import org.thalweg.ui.Widgets;
import org.thalweg.ui.charts.TableWidget;

/** A comparison's table, and a realization of each candidate. */
final class RankingPanel {
  private static final int ACROSS = 3;
  private static final int PICTURE_HEIGHT = 230;
  private static final int MOST_PICTURES = 12;

  private RankingPanel() {}

  static void fill(Composite parent, ComparisonReport report) {
    TableWidget.add(parent, report.table());
    Widgets.tinted(Widgets.paragraph(parent, 1, report.method()), Widgets.FAINT);
    Composite pictures = Widgets.wide(Widgets.panel(parent, ACROSS), 1);
    ((GridLayout) pictures.getLayout()).makeColumnsEqualWidth = true;
    report.views().stream()
        .limit(MOST_PICTURES)
        .forEach(
            view -> {
              Composite tile = Widgets.wide(Widgets.panel(pictures, 1), 1);
              Widgets.paragraph(tile, 1, view.title());
              PictureCanvas picture = Widgets.wide(new PictureCanvas(tile), 1);
              ((GridData) picture.getLayoutData()).heightHint = PICTURE_HEIGHT;
              picture.show(new Thumbnail(new Grid(view.grid(), List.of(view.values()))));
            });
  }
}
