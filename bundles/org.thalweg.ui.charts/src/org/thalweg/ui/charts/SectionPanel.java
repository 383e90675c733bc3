package org.thalweg.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.report.render.Words;
import org.thalweg.ui.Widgets;

/** Shows any sections, with their pictures in as many columns as fit. */
public final class SectionPanel {
  private static final int PICTURE_WIDTH = 300;
  private static final int PICTURE_HEIGHT = 250;

  private final Composite panel;
  private final boolean terse;
  private IntConsumer onRealization = number -> {};
  private final List<Shown> shown = new ArrayList<>();

  /**
   * Starts empty. The parent is from {@link Widgets#scrolling}, and has one column.
   *
   * @param terse whether good verdicts keep their figures for the tip
   */
  public SectionPanel(Composite parent, boolean terse) {
    this.terse = terse;
    panel = Widgets.wide(Widgets.panel(parent, 1), 1);
    parent.getParent().addListener(SWT.Resize, event -> arrange());
  }

  /** Takes the number in a row that is clicked, in any table whose first heading is Realization. */
  public void onRealization(IntConsumer action) {
    onRealization = action;
  }

  /** Pictures are redrawn in place, so that a live report neither flickers nor jumps. */
  public void show(List<Section> sections) {
    List<Section> visible = sections.stream().filter(SectionPanel::isVisible).toList();
    while (shown.size() > visible.size()) {
      shown.remove(shown.size() - 1).all.dispose();
    }
    for (int i = 0; i < visible.size(); i++) {
      if (i == shown.size()) {
        shown.add(new Shown());
      }
      shown.get(i).show(visible.get(i));
    }
    arrange();
  }

  private static boolean isVisible(Section section) {
    return !Words.tables(section).isEmpty()
        || Stream.of(Verdict.class, Chart.class, GridView.class, Section.Listing.class)
            .anyMatch(kind -> section.parts().stream().anyMatch(kind::isInstance));
  }

  private void arrange() {
    if (panel.isDisposed()) {
      return;
    }
    int columns = Math.max(1, panel.getParent().getParent().getSize().x / PICTURE_WIDTH);
    shown.forEach(
        section ->
            GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .equalWidth(true)
                .spacing(12, 12)
                .applyTo(section.pictures));
    Widgets.reflow(panel.getParent());
  }

  /** The widgets of one section. */
  private final class Shown {
    final Composite all = Widgets.wide(Widgets.panel(panel, 1), 1);
    final Label title = Widgets.heading(all, 1, "", 1);
    final Label lead = Widgets.tinted(Widgets.paragraph(all, 1, ""), Widgets.FAINT);
    final Composite words = Widgets.wide(Widgets.panel(all, 1), 1);
    final Composite pictures = Widgets.wide(Widgets.panel(all, 1), 1);
    final List<ChartCanvas> canvases = new ArrayList<>();

    void show(Section section) {
      Widgets.setNote(title, section.title());
      Widgets.setNote(lead, section.lead());
      Stream.of(words.getChildren()).forEach(Control::dispose);
      List<Verdict> verdicts = section.all(Verdict.class);
      if (!verdicts.isEmpty()) {
        Composite rows = VerdictList.rows(words);
        verdicts.forEach(verdict -> VerdictList.add(rows, verdict, terse));
      }
      Words.tables(section).forEach(this::add);
      section.all(Section.Listing.class).forEach(this::add);
      Widgets.setShown(words, words.getChildren().length > 0);

      List<GridView> views = section.all(GridView.class);
      List<Chart> charts = section.all(Chart.class);
      keepCanvases(views.size() + charts.size());
      for (int i = 0; i < canvases.size(); i++) {
        if (i < views.size()) {
          canvases.get(i).show(views.get(i));
        } else {
          canvases.get(i).show(charts.get(i - views.size()));
        }
      }
    }

    private void keepCanvases(int count) {
      while (canvases.size() > count) {
        canvases.remove(canvases.size() - 1).control().dispose();
      }
      while (canvases.size() < count) {
        ChartCanvas canvas = new ChartCanvas(pictures);
        ((GridData) Widgets.wide(canvas.control(), 1).getLayoutData()).heightHint = PICTURE_HEIGHT;
        canvases.add(canvas);
      }
      Widgets.setShown(pictures, count > 0);
    }

    private void add(Table table) {
      if (!table.title().isEmpty()) {
        Widgets.paragraph(words, 1, table.title());
      }
      org.eclipse.swt.widgets.Table rows = TableWidget.add(words, table);
      if (TableWidget.isRanking(table)) {
        rows.setToolTipText("Click a row to open that realization");
        rows.addListener(
            SWT.Selection,
            event -> {
              if (rows.getSelectionIndex() >= 0
                  && table.rows().get(rows.getSelectionIndex()).get(0) instanceof Integer number) {
                onRealization.accept(number);
              }
            });
      }
    }

    private void add(Section.Listing listing) {
      Text text = new Text(words, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.BORDER);
      text.setFont(JFaceResources.getTextFont());
      text.setText(listing.text());
      ((GridData) Widgets.wide(text, 1).getLayoutData()).widthHint = 1;
    }
  }
}
