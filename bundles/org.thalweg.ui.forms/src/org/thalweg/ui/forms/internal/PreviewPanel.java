package org.thalweg.ui.forms.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.Gallery;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.ReportSections;
import org.thalweg.project.store.Item;
import org.thalweg.run.Trial;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Editors;
import org.thalweg.ui.PictureCanvas;
import org.thalweg.ui.Session;
import org.thalweg.ui.Thumbnail;
import org.thalweg.ui.Widgets;
import org.thalweg.ui.charts.ChartCanvas;
import org.thalweg.ui.charts.SectionPanel;

/**
 * Beside a form: one small realization, the variograms or the patterns, and the help of the field
 * in hand.
 */
final class PreviewPanel {
  private static final int HELP_HEIGHT = 72;
  private static final String WORKING = "Preview: drawing\u2026";

  private final Composite panel;
  private final Label caption;
  private final PictureCanvas picture;
  private final Composite scroller;
  private final SectionPanel sections;
  private final Composite chartBar;
  private final Choice<Integer> subjects;
  private final ChartCanvas variogram;
  private final GalleryPanel gallery;
  private final Text help;
  private List<Chart> charts = List.of();
  private Optional<Input> wells = Optional.empty();

  PreviewPanel(Composite parent, Session session, Operation operation, Fields fields) {
    panel = Widgets.panel(parent, 1);
    GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 6).applyTo(panel);
    caption = Widgets.tinted(Widgets.paragraph(panel, 1, "Preview"), Widgets.FAINT);
    picture = Widgets.filling(new PictureCanvas(panel));
    Composite column = Widgets.scrolling(panel, 1);
    sections = new SectionPanel(column, false);
    sections.onRealization(
        number ->
            Stream.of("facies", "permeability", "ensemble")
                .flatMap(key -> session.project().itemAt(fields.recipe().text(key)).stream())
                .filter(Item::isEnsemble)
                .findFirst()
                .ifPresent(ensemble -> Editors.open(session, ensemble, number)));
    scroller = Widgets.filling(column.getParent());
    Widgets.setShown(scroller, false);
    chartBar = Widgets.wide(Widgets.panel(panel, 2), 1);
    subjects = new Choice<>(chartBar, "Which variogram to show", this::showChosenChart);
    Widgets.wide(subjects.control(), 1);
    Link edit = new Link(chartBar, SWT.NONE);
    edit.setText("<a>Edit the model</a>");
    edit.addListener(SWT.Selection, event -> fields.editVariogram());
    variogram = new ChartCanvas(panel);
    ((GridData) Widgets.filling(variogram.control()).getLayoutData()).heightHint = 90;
    gallery = new GalleryPanel(panel);
    PresetPanel.add(panel, session, operation, fields::set);
    help = Widgets.wide(new Text(panel, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), 1);
    ((GridData) help.getLayoutData()).heightHint = HELP_HEIGHT;
    showCharts(List.of());
  }

  void setWells(Optional<Input> chosen) {
    wells = chosen;
  }

  /** The old picture stays until the new one is there, so that the two can be compared. */
  void working() {
    caption.setText(WORKING);
  }

  void stopWorking() {
    if (caption.getText().equals(WORKING)) {
      say("The preview was stopped in favour of the run.");
    }
  }

  void say(String why) {
    caption.setText("Preview");
    picture.say(why);
    sections.show(List.of());
    variogram.control().say("");
    chartBar.setVisible(false);
    showGallery(Optional.empty(), Map.of());
  }

  void show(Trial.Preview preview, Map<Integer, FaciesStyle> legend) {
    GridSize size = preview.realization().size();
    caption.setText(
        size.equals(preview.whole())
            ? "Preview: " + size
            : "Preview: a " + size + " corner of " + preview.whole());
    picture.show(new Thumbnail(preview.realization(), legend, wells));
  }

  /** What a model has learnt from its inputs. */
  void showLearnt(Section learnt, Map<Integer, FaciesStyle> legend) {
    showCharts(learnt.all(Chart.class));
    showGallery(learnt.all(Gallery.class).stream().findFirst(), legend);
  }

  /** The main result of an operation that is no simulation. */
  void show(Object result) {
    caption.setText("Result");
    if (result instanceof Dataset dataset) {
      picture.show(new Thumbnail(dataset, Map.of(), wells.filter(any -> dataset instanceof Grid)));
    } else if (!(result instanceof ReportSections)) {
      picture.say("The settings are complete.");
    } else if (result instanceof ReportSections report) {
      caption.setText(report.summary());
      sections.show(report.sections());
    }
    Widgets.setShown(picture, !(result instanceof ReportSections));
    Widgets.setShown(scroller, result instanceof ReportSections);
    panel.layout(true, true);
  }

  private void showCharts(List<Chart> all) {
    charts = all;
    subjects.offer(
        IntStream.range(0, all.size()).boxed().toList(), index -> all.get(index).title());
    Widgets.setShown(chartBar, !all.isEmpty());
    Widgets.setShown(subjects.control(), all.size() > 1);
    Widgets.setShown(variogram.control(), !all.isEmpty());
    panel.layout(true, true);
    showChosenChart();
  }

  private void showGallery(Optional<Gallery> learnt, Map<Integer, FaciesStyle> legend) {
    gallery.show(learnt, legend);
    panel.layout(true, true);
  }

  private void showChosenChart() {
    subjects.value().map(charts::get).ifPresent(variogram::show);
  }

  void explain(Field field) {
    help.setText(field.parameter.label() + ": " + field.help());
  }
}
