package org.thalweg.ui.charts.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.thalweg.core.InputException;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.operation.Output;
import org.thalweg.job.Recipe;
import org.thalweg.project.store.EnsembleReport;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.Reference;
import org.thalweg.report.Report;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Trial;
import org.thalweg.ui.Editors;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.Session;
import org.thalweg.ui.ValuesTable;
import org.thalweg.ui.Widgets;
import org.thalweg.ui.charts.SectionPanel;
import org.thalweg.ui.charts.VerdictList;

/** The report on the ensemble that was selected last, or the statistics and values of a dataset. */
public final class ReportView extends ViewPart {
  private static final int VALUE_ROWS = 12;
  private static final long PAUSE_MILLIS = 300;
  private static final Duration ROUND = Duration.ofSeconds(2);

  /** All that the report's look depends on. */
  private record State(String name, List<Integer> realizations, Map<Integer, FaciesStyle> legend) {}

  private Session session;
  private Composite content;
  private Label title;
  private Label lead;
  private Link save;
  private SectionPanel sections;
  private Optional<Report> shown = Optional.empty();

  private LatestWork measuring;
  private ValuesTable values;
  private Optional<Item> described = Optional.empty();
  private Optional<Item> ensemble = Optional.empty();
  private EnsembleReport source;
  private Optional<State> requested = Optional.empty();

  private boolean busy;

  @Override
  public void createPartControl(Composite parent) {
    session = getSite().getService(Session.class);
    content = Widgets.scrolling(parent, 1);
    title = Widgets.heading(content, 1, "", 2);
    lead = Widgets.tinted(Widgets.paragraph(content, 1, ""), Widgets.FAINT);
    // A click on a chart must not scroll back to the link.
    ((ScrolledComposite) content.getParent()).setShowFocusedControl(false);
    save = new Link(content, SWT.NONE);
    save.setText("<a>Save the whole report\u2026</a>");
    save.addListener(
        SWT.Selection,
        event -> shown.ifPresent(report -> VerdictList.save(report.title(), report)));
    sections = new SectionPanel(content, true);
    sections.onRealization(
        number -> ensemble.ifPresent(item -> Editors.open(session, item, number)));
    values = new ValuesTable(content, VALUE_ROWS);
    measuring =
        new LatestWork(
            content,
            error -> {
              busy = false;
              say(error);
            });
    session.follow(content, this::refresh);
    refresh();
  }

  private void refresh() {
    Project project = session.project();
    Optional<Item> data = session.selected().filter(item -> item.isGrid() || item.isPointSet());
    if (data.isPresent() && !data.equals(described)) {
      describe(data.get(), project);
    }
    described = data;
    if (data.isPresent()) {
      return;
    }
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
      say(
          "Select a dataset for its statistics, or an ensemble to see how well it reproduces its"
              + " training image and its wells.");
      return;
    }
    Item item = chosen.get();
    State state =
        new State(item.name(), project.realizations(item), project.legendOwner(item).legend());
    if (other) {
      source = new EnsembleReport(project, item, session.services().catalogue());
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

  private void describe(Item item, Project project) {
    ensemble = Optional.empty();
    Widgets.setNote(title, item.name());
    say("Measuring\u2026");
    Catalogue catalogue = session.catalogue();
    Recipe recipe =
        new Recipe("describe", Map.of("data", Reference.to(item, project).get(0).setting()));
    measuring.replaceable(
        0,
        monitor -> {
          Trial trial = new Trial(recipe, project.folder(), catalogue, monitor);
          if (!trial.problems().isEmpty()) {
            throw new InputException(trial.problems());
          }
          return Map.entry(trial.run(monitor).get(Output.REPORT), project.load(item, monitor));
        },
        found -> {
          Widgets.setText(lead, found.getKey().summary());
          values.show(Optional.of(found.getValue()));
          sections.show(found.getKey().sections());
        });
  }

  /** In rounds, so that a large or growing ensemble has a report long before its last word. */
  private void measure(long pause) {
    EnsembleReport measured = source;
    Optional<State> wanted = requested;
    busy = true;
    measuring.replaceable(
        pause,
        monitor -> measured.update(ROUND, monitor),
        report -> {
          busy = false;
          show(
              report.map(Report::subtitle).orElse("Waiting for the first realization\u2026"),
              report);
          int done = report.map(found -> found.statistics().realizations()).orElse(0);
          if (!wanted.equals(requested) || done < requested.orElseThrow().realizations().size()) {
            measure(PAUSE_MILLIS);
          }
        });
  }

  private void say(String words) {
    show(words, Optional.empty());
  }

  private void show(String words, Optional<Report> report) {
    shown = report;
    values.show(Optional.empty());
    Widgets.setText(lead, words);
    Widgets.setShown(save, report.isPresent());
    sections.show(report.map(Report::sections).orElse(List.of()));
  }

  @Override
  public void setFocus() {
    content.forceFocus();
  }
}
