package org.thalweg.ui.charts.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.thalweg.core.model.FaciesStyle;
import org.thalweg.project.store.EnsembleReport;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.report.Chart;
import org.thalweg.report.Report;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.Session;
import org.thalweg.ui.Widgets;
import org.thalweg.ui.charts.ChartCanvas;
import org.thalweg.ui.charts.VerdictList;

/** The verdicts and the charts of the ensemble that was selected last. */
public final class ReportView extends ViewPart {
  private static final int CHART_WIDTH = 300;
  private static final int CHART_HEIGHT = 250;
  private static final long PAUSE_MILLIS = 300;
  private static final Duration ROUND = Duration.ofSeconds(2);

  /** All that the report's look depends on. */
  private record State(String name, List<Integer> realizations, Map<Integer, FaciesStyle> legend) {}

  private record Drawn(Report report, List<Chart> charts, List<String> volumes) {}

  private final Session session = Session.get();
  private final List<ChartCanvas> canvases = new ArrayList<>();
  private Composite content;
  private Label title;
  private Label lead;
  private VerdictList verdicts;
  private Label volumes;
  private Composite charts;

  private LatestWork measuring;
  private Optional<Item> ensemble = Optional.empty();
  private EnsembleReport source;
  private Optional<State> requested = Optional.empty();

  private boolean busy;

  @Override
  public void createPartControl(Composite parent) {
    content = Widgets.scrolling(parent, 1);
    title = Widgets.heading(content, 1, "", 2);
    lead = Widgets.tinted(Widgets.paragraph(content, 1, ""), Widgets.FAINT);
    // A click on a chart must not scroll back to the link.
    ((ScrolledComposite) content.getParent()).setShowFocusedControl(false);
    verdicts = new VerdictList(content, true);
    volumes = Widgets.paragraph(content, 1, "");
    charts = Widgets.wide(Widgets.panel(content, 1), 1);
    content.getParent().addListener(SWT.Resize, event -> arrange());
    measuring =
        new LatestWork(
            content,
            error -> {
              busy = false;
              say(session.project().byNames(error));
            });
    session.follow(content, this::refresh);
    refresh();
  }

  private void refresh() {
    Project project = session.project();
    Optional<Item> chosen =
        session
            .selected()
            .flatMap(project::ensembleOf)
            .or(
                () ->
                    ensemble
                        .flatMap(last -> project.item(last.id()))
                        .filter(last -> !last.deleted()));
    boolean other = !chosen.map(Item::id).equals(ensemble.map(Item::id));
    ensemble = chosen;
    if (chosen.isEmpty()) {
      measuring.cancel();
      Widgets.setNote(title, "");
      say("Select an ensemble to see how well it reproduces its training image and its wells.");
      return;
    }
    Item item = chosen.get();
    State state =
        new State(item.name(), project.realizations(item), project.legendOwner(item).legend());
    if (other) {
      source = new EnsembleReport(project, item);
    } else if (requested.equals(Optional.of(state))) {
      return;
    }
    requested = Optional.of(state);
    Widgets.setNote(title, item.name());
    if (other) {
      say("Measuring\u2026");
    }
    if (other || !busy) {
      measure(0);
    }
  }

  /** In rounds, so that a large or growing ensemble has a report long before its last word. */
  private void measure(long pause) {
    EnsembleReport measured = source;
    Optional<State> wanted = requested;
    busy = true;
    measuring.replaceable(
        pause,
        monitor ->
            measured
                .update(ROUND, monitor)
                .map(found -> new Drawn(found, found.charts(), found.volumes())),
        drawn -> {
          busy = false;
          drawn.ifPresentOrElse(this::show, () -> say("Waiting for the first realization\u2026"));
          int done = drawn.map(shown -> shown.report().findings().realizations()).orElse(0);
          if (!wanted.equals(requested) || done < requested.orElseThrow().realizations().size()) {
            measure(PAUSE_MILLIS);
          }
        });
  }

  private void say(String words) {
    Widgets.setText(lead, words);
    verdicts.clear();
    Widgets.setNote(volumes, "");
    showCharts(List.of());
  }

  private void show(Drawn drawn) {

    EnsembleStatistics found = drawn.report().findings();
    Widgets.setText(
        lead,
        "%s %s. Lines and bands are their median and P5 to P95%s."
            .formatted(
                found.realizations(),
                found.realizations() == 1 ? "realization" : "realizations",
                found.image().isPresent() ? "; dashes and grey bars are the training image" : ""));
    verdicts.show(drawn.report().title(), drawn.report(), drawn.report().verdicts());
    Widgets.setNote(volumes, String.join("\n", drawn.volumes()));
    showCharts(drawn.charts());
  }

  private void showCharts(List<Chart> all) {
    while (canvases.size() > all.size()) {
      canvases.remove(canvases.size() - 1).control().dispose();
    }
    for (int i = 0; i < all.size(); i++) {
      if (i == canvases.size()) {
        canvases.add(new ChartCanvas(charts));
        ((GridData) Widgets.wide(canvases.get(i).control(), 1).getLayoutData()).heightHint =
            CHART_HEIGHT;
      }
      canvases.get(i).show(all.get(i));
    }
    arrange();
  }

  private void arrange() {
    int columns = Math.max(1, content.getParent().getSize().x / CHART_WIDTH);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(12, 12)
        .extendedMargins(0, 0, 8, 0)
        .applyTo(charts);

    Widgets.reflow(content);
  }

  @Override
  public void setFocus() {
    content.forceFocus();
  }
}
